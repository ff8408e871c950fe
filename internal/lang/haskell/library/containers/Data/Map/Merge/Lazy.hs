-- The general merge of two maps, with tactics that leave values unevaluated.
module Data.Map.Merge.Lazy
  ( SimpleWhenMissing, SimpleWhenMatched, WhenMissing, WhenMatched, merge, mergeA, runWhenMatched, runWhenMissing,
    zipWithMatched, zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched,
    dropMissing, preserveMissing, mapMissing, mapMaybeMissing, filterMissing,
    traverseMissing, traverseMaybeMissing, filterAMissing,
    mapWhenMissing, mapWhenMatched, lmapWhenMissing, contramapFirstWhenMatched, contramapSecondWhenMatched,
  ) where

import Unwind.Map.Merge
