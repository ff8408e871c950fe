package extension

import (
	"slices"
	"strings"

	"github.com/unwind-lang/unwind/internal/source"
)

var names = [count]string{
	BangPatterns:               "BangPatterns",
	BinaryLiterals:             "BinaryLiterals",
	BlockArguments:             "BlockArguments",
	ConstrainedClassMethods:    "ConstrainedClassMethods",
	ConstraintKinds:            "ConstraintKinds",
	CPP:                        "CPP",
	DeriveAnyClass:             "DeriveAnyClass",
	DeriveFoldable:             "DeriveFoldable",
	DeriveFunctor:              "DeriveFunctor",
	DeriveTraversable:          "DeriveTraversable",
	DerivingStrategies:         "DerivingStrategies",
	EmptyCase:                  "EmptyCase",
	EmptyDataDeriving:          "EmptyDataDeriving",
	ExistentialQuantification:  "ExistentialQuantification",
	ExplicitForAll:             "ExplicitForAll",
	ExtendedDefaultRules:       "ExtendedDefaultRules",
	FlexibleContexts:           "FlexibleContexts",
	FlexibleInstances:          "FlexibleInstances",
	FunctionalDependencies:     "FunctionalDependencies",
	GADTs:                      "GADTs",
	GADTSyntax:                 "GADTSyntax",
	GeneralizedNewtypeDeriving: "GeneralizedNewtypeDeriving",
	HexFloatLiterals:           "HexFloatLiterals",
	ImplicitPrelude:            "ImplicitPrelude",
	ImportQualifiedPost:        "ImportQualifiedPost",
	InstanceSigs:               "InstanceSigs",
	KindSignatures:             "KindSignatures",
	LambdaCase:                 "LambdaCase",
	MonoLocalBinds:             "MonoLocalBinds",
	MonomorphismRestriction:    "MonomorphismRestriction",
	MultiParamTypeClasses:      "MultiParamTypeClasses",
	MultiWayIf:                 "MultiWayIf",
	NamedFieldPuns:             "NamedFieldPuns",
	NumericUnderscores:         "NumericUnderscores",
	OverloadedStrings:          "OverloadedStrings",
	PatternSynonyms:            "PatternSynonyms",
	PolyKinds:                  "PolyKinds",
	RankNTypes:                 "RankNTypes",
	RecordWildCards:            "RecordWildCards",
	ScopedTypeVariables:        "ScopedTypeVariables",
	StandaloneDeriving:         "StandaloneDeriving",
	StandaloneKindSignatures:   "StandaloneKindSignatures",
	TupleSections:              "TupleSections",
	TypeApplications:           "TypeApplications",
	TypeOperators:              "TypeOperators",
	UndecidableInstances:       "UndecidableInstances",
	UnicodeSyntax:              "UnicodeSyntax",
	ViewPatterns:               "ViewPatterns",
	AllowAmbiguousTypes:        "AllowAmbiguousTypes",
	DatatypeContexts:           "DatatypeContexts",
	IncoherentInstances:        "IncoherentInstances",
	NondecreasingIndentation:   "NondecreasingIndentation",
	NPlusKPatterns:             "NPlusKPatterns",
	NumDecimals:                "NumDecimals",
	OverlappingInstances:       "OverlappingInstances",
	PackageImports:             "PackageImports",
	StrictData:                 "StrictData",
	Arrows:                     "Arrows",
	DataKinds:                  "DataKinds",
	ImplicitParams:             "ImplicitParams",
	MagicHash:                  "MagicHash",
	OverloadedLabels:           "OverloadedLabels",
	QuasiQuotes:                "QuasiQuotes",
	RecursiveDo:                "RecursiveDo",
	StaticPointers:             "StaticPointers",
	TemplateHaskell:            "TemplateHaskell",
	UnboxedTuples:              "UnboxedTuples",
}

// String returns the name of e in a pragma.
func (e Extension) String() string { return names[e] }

// ignored are the extensions that are always on, that do nothing, or that only make more
// programs valid, which are then refused where they need it.
var ignored = []string{
	"AutoDeriveTypeable", "CApiFFI", "CUSKs", "DefaultSignatures", "DeriveDataTypeable", "DeriveGeneric",
	"DeriveLift", "DisambiguateRecordFields", "DoAndIfThenElse", "DuplicateRecordFields", "EmptyDataDecls",
	"ExplicitNamespaces", "FieldSelectors", "ForeignFunctionInterface", "GHCForeignImportPrim",
	"ImpredicativeTypes", "InterruptibleFFI", "JavaScriptFFI", "LiberalTypeSynonyms", "LinearTypes",
	"MonadFailDesugaring", "MonoPatBinds", "NamedWildCards", "ParallelListComp", "PartialTypeSignatures", "PatternGuards",
	"PostfixOperators", "QualifiedDo", "QuantifiedConstraints", "RelaxedLayout", "RelaxedPolyRec",
	"RoleAnnotations", "Safe", "StarIsType", "TraditionalRecordSyntax", "TransformListComp", "Trustworthy",
	"TypeSynonymInstances", "UndecidableSuperClasses", "UnliftedFFITypes", "UnliftedNewtypes", "Unsafe",
	"DeepSubsumption", "TypeAbstractions", "TypeData", "UnliftedDatatypes",
}

// refused are the extensions that change the meaning of ordinary text.
var refused = []string{
	"AlternativeLayoutRule", "AlternativeLayoutRuleTransitional", "ApplicativeDo", "ExtendedLiterals",
	"LexicalNegation", "MonadComprehensions", "MultilineStrings", "NegativeLiterals", "OverloadedLists", "OverloadedRecordDot",
	"OverloadedRecordUpdate", "ParallelArrays", "RebindableSyntax", "RequiredTypeArguments", "Strict",
}

// An alias is a name without an Extension of its own.
type alias struct {
	name  string
	means Extension
	// partly says that it only implies means, so that turning it off does nothing.
	partly bool
}

var aliases = []alias{
	{"DerivingVia", DerivingStrategies, true},
	{"DoRec", RecursiveDo, false},
	{"GeneralisedNewtypeDeriving", GeneralizedNewtypeDeriving, false},
	{"NullaryTypeClasses", MultiParamTypeClasses, true},
	{"PatternSignatures", ScopedTypeVariables, false},
	{"PolymorphicComponents", RankNTypes, false},
	{"Rank2Types", RankNTypes, false},
	{"RecordPuns", NamedFieldPuns, false},
	{"TemplateHaskellQuotes", TemplateHaskell, true},
	{"TypeFamilies", MonoLocalBinds, true},
	{"TypeFamilyDependencies", MonoLocalBinds, true},
	{"TypeInType", DataKinds, true},
	{"UnboxedSums", UnboxedTuples, true},
}

// Haskell2010 returns the extensions of the Report of 2010.
func Haskell2010() Set {
	return Set{}.With(DatatypeContexts, ImplicitPrelude, MonomorphismRestriction)
}

// GHC2021 returns the extensions that are on without a pragma. DatatypeContexts is among
// them, so that all of Haskell 2010 is accepted, and NondecreasingIndentation, as in GHC 9.0.
func GHC2021() Set {
	return Haskell2010().With(BangPatterns, BinaryLiterals, ConstrainedClassMethods, ConstraintKinds,
		DeriveFoldable, DeriveFunctor, DeriveTraversable, EmptyCase, EmptyDataDeriving,
		ExistentialQuantification, ExplicitForAll, FlexibleContexts, FlexibleInstances, GADTSyntax,
		GeneralizedNewtypeDeriving, HexFloatLiterals, ImportQualifiedPost, InstanceSigs, KindSignatures,
		MultiParamTypeClasses, NamedFieldPuns, NondecreasingIndentation, NumericUnderscores, PolyKinds, RankNTypes,
		ScopedTypeVariables, StandaloneDeriving, StandaloneKindSignatures, TupleSections, TypeApplications, TypeOperators)
}

// Language returns the extensions of a name such as Haskell2010, if it is that of a language.
func Language(name string) (Set, bool) {
	switch name {
	case "Haskell98":
		return Haskell2010().With(NondecreasingIndentation, NPlusKPatterns), true
	case "Haskell2010":
		return Haskell2010(), true
	case "GHC2021":
		return GHC2021(), true
	case "GHC2024":
		return GHC2021().With(DataKinds, DerivingStrategies, GADTs, LambdaCase, MonoLocalBinds), true
	}
	return Set{}, false
}

// Changes returns the names that would Turn base into s.
func (s Set) Changes(base Set) []string {
	var changes []string
	for i, name := range names {
		switch e := Extension(i); {
		case s.Has(e) && !base.Has(e):
			changes = append(changes, name)
		case base.Has(e) && !s.Has(e):
			changes = append(changes, "No"+name)
		}
	}
	return changes
}

// Turn returns s as a name in a pragma, or after -X, changes it. The name of a language
// replaces that part of s which a language decides. The error is a *source.Diagnostic without a place.
func (s Set) Turn(name string) (Set, error) {
	if language, ok := Language(name); ok {
		usual := GHC2021()
		return Set{s[0]&^usual[0] | language[0], s[1]&^usual[1] | language[1]}, nil
	}
	if slices.Contains(refused, name) || name == "NoStarIsType" || name == "NoFieldSelectors" {
		return s, source.Errorf(source.Span{}, "the extension %s is not supported", name).
			WithHint("it changes the meaning of ordinary code, so it cannot be ignored; remove it if the program can do without")
	}
	if meaning, ok := lookUp(name); ok {
		return s.withImplied(meaning.means), nil
	}
	positive := strings.TrimPrefix(name, "No")
	if meaning, ok := lookUp(positive); ok {
		if meaning.partly {
			return s, nil
		}
		return s.Without(meaning.means), nil
	}
	if slices.Contains(ignored, positive) || slices.Contains(refused, positive) {
		return s, nil
	}
	return s, unknown(name)
}

func lookUp(name string) (alias, bool) {
	if i := slices.Index(names[:], name); i >= 0 {
		return alias{name: name, means: Extension(i)}, true
	}
	if i := slices.IndexFunc(aliases, func(a alias) bool { return a.name == name }); i >= 0 {
		return aliases[i], true
	}
	return alias{}, false
}

func (s Set) withImplied(e Extension) Set {
	switch e {
	case DeriveTraversable:
		return s.With(e, DeriveFunctor, DeriveFoldable)
	case ExistentialQuantification, RankNTypes, ScopedTypeVariables:
		return s.With(e, ExplicitForAll)
	case FunctionalDependencies, MultiParamTypeClasses:
		return s.With(e, MultiParamTypeClasses, ConstrainedClassMethods)
	case GADTs:
		return s.With(e, GADTSyntax, MonoLocalBinds)
	case PolyKinds:
		return s.With(e, KindSignatures)
	}
	return s.With(e)
}

func unknown(name string) error {
	known := slices.Concat(names[:], ignored, refused, []string{"Haskell98", "Haskell2010", "GHC2021"})
	for _, a := range aliases {
		known = append(known, a.name)
	}
	for _, positive := range known {
		known = append(known, "No"+positive)
	}
	d := source.Errorf(source.Span{}, "there is no extension called %s", name)
	if near, ok := source.Nearest(name, slices.Values(known)); ok {
		return d.WithHint("did you mean %s?", near)
	}
	return d.WithHint("check its spelling, or remove it")
}
