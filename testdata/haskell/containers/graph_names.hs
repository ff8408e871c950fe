-- Data.Graph exports Node, but not its fields.
import Data.Graph

rootLabel (Node v _) = v

main = print (map rootLabel (dff (buildG (1, 3) [(1, 2)])))
