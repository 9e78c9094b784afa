-- A run's plan has one value for each setting, and its summary is read from that.

UPDATE run_inputs SET plan = json_remove(json_set(plan,
  '$.rate', json(iif(json_type(plan, '$.assumptions.rate') = 'object', NULL, plan -> '$.assumptions.rate')),
  '$.rateColumn', plan -> '$.assumptions.rate.column',
  '$.defaultRate', plan -> '$.assumptions.rate.default',
  '$.drift', plan -> '$.assumptions.drift',
  '$.scenarios', plan -> '$.assumptions.scenarios'
), '$.assumptions')
WHERE json_valid(plan);

ALTER TABLE runs DROP COLUMN cost_column;
ALTER TABLE runs DROP COLUMN value_column;
ALTER TABLE runs DROP COLUMN counted;
ALTER TABLE runs DROP COLUMN core;
ALTER TABLE runs DROP COLUMN assumptions;

-- A graph's notes mention an option where they had its flag: see src-shared/options/mentions.ts.
WITH RECURSIVE
  flags (number, flag, mention) AS (
    SELECT row_number() OVER (), key, value FROM json_each('{
      "date-order": "dateOrder", "delimiter": "delimiter", "encoding": "encoding", "entry": "entry",
      "format": "format", "header": "header\\u001etrue", "no-header": "header\\u001efalse",
      "keep-alike": "keepAlike", "keep-bots": "keepBots", "keep-negative": "keepNegative",
      "keep-zero-weights": "keepZeroWeights", "merge-alike": "mergeAlike",
      "min-strength": "minStrength", "missing": "missing", "sheet": "sheet",
      "source-column": "sourceColumn", "split": "split", "target-column": "targetColumn",
      "time-column": "timeColumn", "weight-column": "weightColumn", "where": "where"
    }')
  ),
  reports (graph, done, report) AS (
    SELECT id, 0, report FROM graphs
    UNION ALL
    SELECT graph, number, replace(report, ' --' || flag, ' \u001f' || mention || '\u001f')
    FROM reports JOIN flags ON number = done + 1
  )
UPDATE graphs SET report = (SELECT report FROM reports WHERE graph = id ORDER BY done DESC LIMIT 1);
