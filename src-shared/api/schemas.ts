/** The schemas of options, made from their declarations. Requests and stored values pass the same ones. */
import { mapValues } from 'es-toolkit';
import { z } from 'zod';
import type { ImportOptions } from '../imports';
import { isChance, type NumberRange, type Takes } from '../options/option';
import { RECIPE_OPTIONS } from '../options/recipe-options';
import { NO_ASSUMPTIONS, SETTINGS, type Assumptions, type CampaignPlan } from '../plan';
import { text } from './common';
import { listPart } from './list-part';

export function numberSchema({ whole, min, max }: NumberRange): z.ZodNumber {
  return (whole ? z.number().int() : z.number()).min(min).max(max);
}

const PLAIN = {
  switch: z.boolean(),
  text,
  texts: z.array(text),
  oneOrMore: z.union([text, z.array(text)]),
  column: text,
  members: z.array(listPart),
};

function schemaOf(takes: Takes): z.ZodType {
  if (typeof takes === 'string') return PLAIN[takes];
  if ('choices' in takes) return z.enum(Object.keys(takes.choices));
  if (!isChance(takes)) return numberSchema(takes);
  const chance = z.number().min(0).max(1);
  return takes.or === undefined ? chance : chance.or(z.literal(takes.or));
}

/** A setting that is left out has its default, so a stored plan needs no migration for a new one. */
const plan = z.strictObject(
  mapValues(SETTINGS, ({ takes, default: usual }) =>
    (usual === null ? schemaOf(takes).nullable() : schemaOf(takes)).default(usual),
  ),
);

const currency = text.nullable().default(null);

export const campaignPlan = plan.extend({
  costCurrency: currency,
  valueCurrency: currency,
}) as z.ZodType as z.ZodType<CampaignPlan>;
export const assumptions = plan.pick(
  mapValues(NO_ASSUMPTIONS, () => true as const),
) as z.ZodType as z.ZodType<Assumptions>;

const recipe = mapValues(RECIPE_OPTIONS, ({ takes }) => schemaOf(takes).optional());

export const importOptions = z.strictObject(recipe) as z.ZodType<ImportOptions>;

const matchOptions = z.strictObject({
  matchBy: z.enum(['id', 'label']).optional(),
  idColumn: text.optional(),
  mergeAlike: z.boolean().optional(),
});

export const tableOptions = matchOptions.extend({
  encoding: text.optional(),
  delimiter: text.optional(),
  header: z.boolean().optional(),
  sheet: text.optional(),
  addMembers: z.boolean().optional(),
});

export const listOptions = matchOptions.extend({
  entry: text.optional(),
  saysNo: z.literal('exclusion').optional(),
});
