-- The kinds of types and of constraints, which are built into the compiler.
module Data.Kind (Type, Constraint) where
