// What the package does not publish, so that the page words amounts and picks files as the commands do.
export { betterDeal } from '../../../packages/analysis/src/better-deal.ts';
export {
  counted,
  messageOf,
  printable,
  show,
  showAmount,
  showIssueValue,
} from '../../../packages/core/src/internal.ts';
export { mayBelong } from '../../../packages/scenarios/src/files.ts';
export { isPart } from '../../../packages/scenarios/src/reading/identify.ts';
export { identifyFolder } from '../../../packages/scenarios/src/reading/read-scenario.ts';
export { surveyFiles } from '../../../packages/scenarios/src/reading/survey-files.ts';
