import type { ReactNode } from 'react';
import { BarChart } from '../charts/bar-chart';
import { LineChart } from '../charts/line-chart';
import { formatDuration } from '../text/format';
import type { Contender } from './contender';
import { curveOf, resultOf, resultText, type Measures } from './measures';

const BAR_HEIGHT = 26;
const FRAME_HEIGHT = 70;

interface Props {
  contenders: Contender[];
  measures: Measures;
}

export function CompareCharts({ contenders, measures }: Props): ReactNode {
  const { gainTitle, costColumn } = measures;
  const ranked = contenders.toSorted(
    (a, b) => (resultOf(b.run, measures) ?? -1) - (resultOf(a.run, measures) ?? -1),
  );
  const categories = ranked.map(({ title }) => title);
  const gains = ranked.map(({ run }) => resultText(run, measures));
  const times = ranked.map(({ run }) =>
    run.ending === 'timed-out' ? 'timed out' : formatDuration(run.seconds),
  );
  const inWords = (texts: string[]): string =>
    categories.map((title, index) => `${title}: ${texts[index]}`).join('; ');
  const bars = { horizontal: true, categories, height: FRAME_HEIGHT + BAR_HEIGHT * ranked.length };

  return (
    <div className="compare-charts">
      <div className="panel curves">
        <LineChart
          title={`${gainTitle} by budget`}
          description={`One curve for each run, ending at ${inWords(gains)}.`}
          height={340}
          xTitle={costColumn === null ? 'Anchors' : `Total ${costColumn}`}
          yTitle={gainTitle}
          wholeX={costColumn === null}
          lines={contenders.map(({ run, title, set }) => ({
            name: run.ending === 'timed-out' ? `${title} (timed out)` : title,
            points: set ? curveOf(set, measures) : [],
          }))}
        />
      </div>
      <div className="panel">
        <BarChart
          {...bars}
          title={`${gainTitle} by run`}
          description={inWords(gains)}
          bars={[{ name: gainTitle, values: ranked.map(({ run }) => resultOf(run, measures)) }]}
          captions={gains}
        />
      </div>
      <div className="panel">
        <BarChart
          {...bars}
          title="Time by run"
          description={inWords(times)}
          bars={[{ name: 'Time', values: ranked.map(({ run }) => run.seconds) }]}
          formatValue={formatDuration}
          captions={times}
        />
      </div>
    </div>
  );
}
