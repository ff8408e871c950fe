// Package extension knows GHC's language extensions by name.
//
// They are of three sorts. Most of those in a Set are supported. One that only adds syntax or
// accepts more programs may be named in a pragma, and is refused where it is first needed.
// One that changes the meaning of ordinary text is refused at the pragma.
package extension

import "github.com/unwind-lang/unwind/internal/source"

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
	NondecreasingIndentation
	NPlusKPatterns
	NumDecimals
	OverlappingInstances
	PackageImports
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

// HasUnsupported reports whether an extension is on whose syntax must be refused.
func (s Set) HasUnsupported() bool {
	return s[0]&unsupported[0] != 0 || s[1]&unsupported[1] != 0
}

var unsupported = Set{}.With(Arrows, DataKinds, ImplicitParams, MagicHash, OverloadedLabels, QuasiQuotes,
	RecursiveDo, StaticPointers, TemplateHaskell, UnboxedTuples)

// Unsupported returns the error for text that needs an extension which unwind lacks.
func Unsupported(at source.Span, name string) *source.Diagnostic {
	return source.Errorf(at, "this needs the extension %s, which is not supported", name).
		WithHint("write it another way; docs/haskell.md lists the extensions that there are")
}

// Missing returns the error for something, such as "a view pattern", whose extension is off.
func Missing(at source.Span, what string, e Extension) *source.Diagnostic {
	return source.Errorf(at, "%s needs the extension %s", what, e).
		WithHint("put {-# LANGUAGE %s #-} at the top of the file", e)
}
