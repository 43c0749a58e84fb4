/** Why a reply cannot be played, in words for the model. */
export class WrongReply extends Error {}
