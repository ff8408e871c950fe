// Package infer finds and checks the types of a Haskell module, and writes into its tree
// the dictionaries that overloading needs.
//
// It walks the tree with the type that is expected of each node, as in Peyton Jones,
// Vytiniotis, Weirich and Shields, "Practical type inference for arbitrary-rank types".
// It unifies as it goes, and gathers the constraints that it cannot yet decide into a tree
// of scopes, which a solver then works on, as in Vytiniotis and others' "OutsideIn(X)".
// Classes, binding groups and defaulting follow Jones, "Typing Haskell in Haskell". Rémy's
// levels say which variables may be generalised, and which skolems would escape.
//
// The files are meant to be read in this order:
//
//	checker     the state, and the limits on work
//	types       walks over types
//	scope       given and wanted constraints, and local equalities
//	unify       unification
//	instances   choosing an instance
//	improve     functional dependencies
//	roles       the roles of type parameters, for
//	coercible   the rules of Coercible
//	solve       the solver
//	defaulting  ambiguous types
//	unsolved    which of the constraints that are left is the fault
//	session     from a definition's first constraint to the module's last
//	polytype    instantiation, skolemisation and the ambiguity check
//	pattern, apply, expr, clause    the typing rules, which call each other
//	closed      MonoLocalBinds
//	generalise  quantifying over variables and constraints
//	binding     let and where
//	synonym     pattern synonyms
//	class       instances and methods
//	module, prompt    the ways in
//
// The files named explain decide nothing. They put a fault into words, and guess from the
// nodes around it what the mistake was.
//
// Types carry no kinds here: package kinds has checked all that are written. A recursive
// use of a function without a signature is in a DictApp even if that has no dictionaries.
package infer
