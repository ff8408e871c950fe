-- Types whose values can number the places of an array.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import GHC.Ix
