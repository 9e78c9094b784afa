import type { ReactNode } from 'react';
import type { ActivitySummary, Grade, Premise, Turnover } from '../../src-shared/activity';
import { formatDays, formatMonth } from '../../src-shared/calendar';
import { bandTitle, formatShare, premiseVerdict, stayingBands } from '../../src-shared/leaving';
import { LineChart } from '../charts/line-chart';
import { Hint } from '../components/text';
import { countOf, formatNumber } from '../text/format';

const HEIGHT = 230;
const TURNOVER_TITLES = { active: 'Active', joined: 'Joined or came back', left: 'Left' };
const FIGURES = Object.keys(TURNOVER_TITLES) as (keyof typeof TURNOVER_TITLES)[];
/** With more points than this, dots would hide the line. */
const MOST_DOTS = 36;

export function TurnoverChart({ months, ahead }: ActivitySummary): ReactNode {
  const [first, last] = [months[0], months[months.length - 1]];
  const placeOf = ({ month }: Turnover): number => month - first.month;
  return (
    <>
      <LineChart
        title="Members by month"
        description={`${formatNumber(first.active)} members were active in ${formatMonth(first.month)}, and ${formatNumber(last.active)} in ${formatMonth(last.month)}.`}
        height={HEIGHT}
        compact
        lines={FIGURES.map((figure) => ({
          name: TURNOVER_TITLES[figure],
          dots: months.length <= MOST_DOTS,
          points: months.flatMap((own) =>
            own[figure] === null ? [] : [[placeOf(own), own[figure]]],
          ),
        }))}
        xTitle="Month"
        yTitle="Members"
        wholeX
        formatX={(place) => formatMonth(first.month + place)}
        tooltip={(place) => {
          const own = months.find((each) => placeOf(each) === place) ?? last;
          return {
            heading: formatMonth(own.month),
            rows: FIGURES.map((figure) => ({
              name: TURNOVER_TITLES[figure],
              value: own[figure] === null ? 'Not known' : formatNumber(own[figure]),
            })),
          };
        }}
      />
      <Hint as="p">
        A member counts as having left in their last active month, once {countOf(ahead, 'month')} of
        silence have followed. So that line ends early.
      </Hint>
    </>
  );
}

export function StayingChart(premise: Premise): ReactNode {
  const bands = stayingBands(premise).map((band) => ({ ...band, x: (band.from + band.to) >> 1 }));
  return (
    <LineChart
      title={`Who stayed in ${formatDays(premise.tested)}`}
      description={premiseVerdict(premise.slope)}
      height={HEIGHT}
      lines={[
        {
          name: 'Stayed',
          dots: true,
          points: bands.map(({ x, stayed, members }) => [x, stayed / members]),
        },
      ]}
      xTitle="Coreness before those months"
      wholeX
      inShares
      tooltip={(x) => {
        const band = bands.find((own) => own.x === x) ?? bands[0];
        return {
          heading: `Coreness ${bandTitle(band)}`,
          rows: [
            { name: 'Stayed', value: formatShare(band.stayed / band.members) },
            { name: 'Members', value: formatNumber(band.members) },
          ],
        };
      }}
    />
  );
}

export function GradeChart({ tested, tenths }: Grade): ReactNode {
  const pointsOf = (figure: 'forecast' | 'left'): [number, number][] =>
    tenths.map((tenth, at) => [at + 1, tenth[figure]]);
  const [lowest, highest] = [tenths[0], tenths[tenths.length - 1]];
  return (
    <LineChart
      title={`Who left in ${formatDays(tested)}`}
      description={`Of the tenth with the lowest forecasts ${formatShare(lowest.left)} left, and of the tenth with the highest ${formatShare(highest.left)}.`}
      height={HEIGHT}
      lines={[
        { name: 'Really left', dots: true, points: pointsOf('left') },
        { name: 'Forecast', reference: true, points: pointsOf('forecast') },
      ]}
      xTitle="Tenth of the members, by their forecast"
      wholeX
      inShares
      tooltip={(x) => ({
        heading: `Tenth ${x}: ${countOf(tenths[x - 1].members, 'member')}`,
        rows: [
          { name: 'Forecast', value: formatShare(tenths[x - 1].forecast) },
          { name: 'Really left', value: formatShare(tenths[x - 1].left) },
        ],
      })}
    />
  );
}
