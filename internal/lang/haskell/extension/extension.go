// Package extension knows GHC's language extensions by name.
//
// They are of three sorts. Most of those in a Set are supported. One that only adds syntax or
// accepts more programs may be named in a pragma, and is refused where it is first needed.
// One that changes the meaning of ordinary text is refused at the pragma.
package extension

// An Extension is one that changes what unwind does.
type Extension uint8

// The extensions.
const (
	BangPatterns Extension = iota
	BinaryLiterals
	BlockArguments
	ConstrainedClassMethods
	ConstraintKinds
	CPP
	DeriveAnyClass
	DeriveFoldable
	DeriveFunctor
	DeriveTraversable
	DerivingStrategies
	EmptyCase
	EmptyDataDeriving
	ExistentialQuantification
	ExplicitForAll
	ExtendedDefaultRules
	FlexibleContexts
	FlexibleInstances
	FunctionalDependencies
	GADTs
	GADTSyntax
	GeneralizedNewtypeDeriving
	HexFloatLiterals
	ImplicitPrelude
	ImportQualifiedPost
	InstanceSigs
	KindSignatures
	LambdaCase
	MonoLocalBinds
	MonomorphismRestriction
	MultiParamTypeClasses
	MultiWayIf
	NamedFieldPuns
	NumericUnderscores
	OverloadedStrings
	PatternSynonyms
	PolyKinds
	RankNTypes
	RecordWildCards
	ScopedTypeVariables
	StandaloneDeriving
	StandaloneKindSignatures
	TupleSections
	TypeApplications
	TypeOperators
	UndecidableInstances
	UnicodeSyntax
	ViewPatterns
	AllowAmbiguousTypes
	DatatypeContexts
	IncoherentInstances
	NegativeLiterals
	NondecreasingIndentation
	NPlusKPatterns
	NumDecimals
	OverlappingInstances
	PackageImports
	ParallelListComp
	StrictData

	// These are not supported. They reserve words or brackets, so the parser must know that
	// they are on, to refuse their syntax by name.
	Arrows
	DataKinds
	ImplicitParams
	MagicHash
	OverloadedLabels
	QuasiQuotes
	RecursiveDo
	StaticPointers
	TemplateHaskell
	TransformListComp
	UnboxedTuples

	count
)

// A Set is the extensions that are on.
type Set [2]uint64

// Has reports whether e is on.
func (s Set) Has(e Extension) bool { return s[e/64]&(1<<(e%64)) != 0 }

// With returns s with more extensions on.
func (s Set) With(extensions ...Extension) Set {
	for _, e := range extensions {
		s[e/64] |= 1 << (e % 64)
	}
	return s
}

// Without returns s with e off.
func (s Set) Without(e Extension) Set {
	s[e/64] &^= 1 << (e % 64)
	return s
}

// Union returns the extensions that are on in either set.
func (s Set) Union(other Set) Set {
	for i := range s {
		s[i] |= other[i]
	}
	return s
}
