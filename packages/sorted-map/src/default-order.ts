import { defaultComp } from '@relmap/order';

/** A constant of this package's own, since V8 folds those into hot code. */
export const DEFAULT_COMP = /* @__PURE__ */ defaultComp();
