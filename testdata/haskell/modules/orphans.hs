-- A module sees only the instances of those that it imports.
import Orphans.Left
import Orphans.Right

main = putStrLn (shownLeft ++ shownRight)
