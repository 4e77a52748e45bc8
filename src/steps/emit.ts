// What a step's output does with the declarations of a module, where that differs from the source.
import type { Step } from './step.js'

export interface EmittingStep extends Step {
  /** A class becomes a `var`, although `const` stays. */
  lowersClasses?: boolean
  /** What it copies to the place where another module reads it: members of enums, or literals too. */
  inlinesConstants?: 'enums' | 'all'
  /**
   * Whether it writes the types of decorated members, and so reads their classes. Unless it says so, a step that sees
   * one file at a time does not, and any other follows tsconfig.
   */
  writesMetadata?: boolean | 'tsconfig'
}
