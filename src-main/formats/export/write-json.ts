import type { MemberTable } from './member-table';

/** The summary, then the members one a line, each with its vertex-table cells under `columns`. */
export function* writeJson(table: MemberTable): Generator<string> {
  yield '{\n';
  for (const [key, value] of Object.entries(table.summary)) {
    yield `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`;
  }
  yield `  "${table.name}": [`;
  for (const [index, { fields, cells }] of table.rows.entries()) {
    const [member, last] = [table.fields, table.lastFields].map((keys) =>
      Object.fromEntries(keys.map((key) => [key, fields[key]])),
    );
    const columns = Object.fromEntries(table.columns.map((name, at) => [name, cells[at]]));
    yield `${index === 0 ? '' : ','}\n    ${JSON.stringify({ ...member, columns, ...last })}`;
  }
  yield '\n  ]\n}\n';
}
