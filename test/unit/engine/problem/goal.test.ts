import { expect, test } from 'vitest';
import {
  budgetLeft,
  canPay,
  fractionOfGoal,
  gainNeeded,
  isMissed,
} from '../../../../src-main/engine/problem/goal';
import { isBetter, isReached } from '../../../../src-shared/goal';
import { budget, target } from '../../../support/graphs';

const CHEAP = { gain: 10, cost: 2 };
const RICH = { gain: 20, cost: 5 };

test('a budget limits the cost, and no gain is enough for it', () => {
  const goal = budget(5);
  expect([canPay(goal, 5), canPay(goal, 6), budgetLeft(goal, 2)]).toEqual([true, false, 3]);
  expect([isReached(goal, 9), isMissed(goal, 0)]).toEqual([false, false]);
  expect([gainNeeded(goal, 9), fractionOfGoal(goal, CHEAP)]).toEqual([Infinity, 0.4]);
  expect([isBetter(goal, RICH, CHEAP), isBetter(goal, CHEAP, RICH)]).toEqual([true, false]);
});

test('a target limits no cost, and the cheaper of two lists that reach it is the better', () => {
  const goal = target(10);
  expect([canPay(goal, 99), budgetLeft(goal, 2)]).toEqual([true, Infinity]);
  expect([isReached(goal, 10), isMissed(goal, 10), isMissed(goal, 9)]).toEqual([true, false, true]);
  expect([gainNeeded(goal, 4), fractionOfGoal(goal, RICH)]).toEqual([6, 1]);
  expect([isBetter(goal, CHEAP, RICH), isBetter(target(11), CHEAP, RICH)]).toEqual([true, false]);
  expect(isBetter(goal, { ...CHEAP, gain: 11 }, CHEAP)).toBe(true);
});
