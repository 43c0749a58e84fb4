export { didYouMean, folded, plainSpelling } from '@counteroffer/core/internal';
