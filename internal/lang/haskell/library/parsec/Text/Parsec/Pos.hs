-- Positions in the input. Lines and columns count from 1, and tab stops are 8 columns apart.
module Text.Parsec.Pos
  ( Column, Line, SourceName, SourcePos, incSourceColumn, incSourceLine, initialPos, newPos, setSourceColumn,
    setSourceLine, setSourceName, sourceColumn, sourceLine, sourceName, updatePosChar, updatePosString,
  ) where

type SourceName = String

type Line = Int

type Column = Int

data SourcePos = SourcePos SourceName !Line !Column
  deriving (Eq, Ord)

instance Show SourcePos where
  show (SourcePos name line column) = named ++ "(line " ++ show line ++ ", column " ++ show column ++ ")"
    where
      named = if null name then "" else "\"" ++ name ++ "\" "

newPos :: SourceName -> Line -> Column -> SourcePos
newPos = SourcePos

initialPos :: SourceName -> SourcePos
initialPos name = SourcePos name 1 1

sourceName :: SourcePos -> SourceName
sourceName (SourcePos name _ _) = name

sourceLine :: SourcePos -> Line
sourceLine (SourcePos _ line _) = line

sourceColumn :: SourcePos -> Column
sourceColumn (SourcePos _ _ column) = column

setSourceName :: SourcePos -> SourceName -> SourcePos
setSourceName (SourcePos _ line column) name = SourcePos name line column

setSourceLine :: SourcePos -> Line -> SourcePos
setSourceLine (SourcePos name _ column) line = SourcePos name line column

setSourceColumn :: SourcePos -> Column -> SourcePos
setSourceColumn (SourcePos name line _) column = SourcePos name line column

incSourceLine :: SourcePos -> Line -> SourcePos
incSourceLine pos n = setSourceLine pos (sourceLine pos + n)

incSourceColumn :: SourcePos -> Column -> SourcePos
incSourceColumn pos n = setSourceColumn pos (sourceColumn pos + n)

updatePosChar :: SourcePos -> Char -> SourcePos
updatePosChar (SourcePos name line _) '\n' = SourcePos name (line + 1) 1
updatePosChar pos '\t' = incSourceColumn pos (8 - (sourceColumn pos - 1) `mod` 8)
updatePosChar pos _ = incSourceColumn pos 1

updatePosString :: SourcePos -> String -> SourcePos
updatePosString = foldl' updatePosChar
