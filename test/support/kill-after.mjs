// Loaded ahead of a program, this kills it outright just after it has run a given SQL statement.
import Database from 'better-sqlite3';

const { searchParams } = new URL(import.meta.url);
const pattern = new RegExp(searchParams.get('sql'));
let left = Number(searchParams.get('count'));

function ran(sql) {
  if (pattern.test(sql) && --left === 0) process.kill(process.pid, 'SIGKILL');
}

const { exec, prepare } = Database.prototype;
Database.prototype.exec = function (sql) {
  exec.call(this, sql);
  ran(sql);
  return this;
};
Database.prototype.prepare = function (sql) {
  const statement = prepare.call(this, sql);
  const { run } = statement;
  statement.run = (...values) => {
    const result = run.apply(statement, values);
    ran(sql);
    return result;
  };
  return statement;
};
