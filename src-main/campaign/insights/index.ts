/** All that the window asks of a graph's members or of a list, behind one door that a worker opens once. */
export * from '../members/column-values';
export * from './anchor-sets';
export * from './benefit';
export * from './kept';
export * from './list-views';
export * from './member-lookup';
export * from './risk';
export * from './yardsticks';
