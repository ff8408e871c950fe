-- Directed graphs as arrays of successors, after King and Launchbury's "Structuring depth-first search algorithms
-- in Haskell". Every algorithm is a few lines over `dfs`, which gives the depth-first forest in linear time.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, graphFromEdges, graphFromEdges', buildG,
    vertices, edges, outdegree, indegree, transposeG,
    dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path,
    SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs, Tree (Node), Forest,
  ) where

import Data.Ix (index, rangeSize)
import Data.Maybe (mapMaybe)
import Data.Tree (Forest, Tree (..), flatten)
import Unwind.Array
import Unwind.Collection (equalBy)
import Unwind.Kernel (primNewBytes, primReadU8, primWriteU8, runST)
import Unwind.Lifted
import Unwind.NFData
import Unwind.Read (Lexeme (..), expectP, parens, prec, step, (+++))
import Unwind.Sort (sortBy)

type Vertex = Int

type Table a = Array Vertex a

type Graph = Array Vertex [Vertex]

type Edge = (Vertex, Vertex)

type Bounds = (Vertex, Vertex)

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

-- The vertices are numbered in the order of their keys. An edge to a key that is not there is ignored.
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap (\(_, _, ks) -> mapMaybe vertexOf ks) table, (table !), vertexOf)
  where
    top = length nodes - 1
    table = listArray (0, top) (sortBy (\a b -> compare (keyOf a) (keyOf b)) nodes)
    keyOf (_, k, _) = k
    vertexOf k = search 0 top
      where
        search low high
          | low > high = Nothing
          | otherwise = case compare k (keyOf (table ! middle)) of
              LT -> search low (middle - 1)
              EQ -> Just middle
              GT -> search (middle + 1) high
          where
            middle = (low + high) `div` 2

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = let (g, nodeOf, _) = graphFromEdges nodes in (g, nodeOf)

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges g = [(v, w) | (v, ws) <- assocs g, w <- ws]

reversedEdges :: Graph -> [Edge]
reversedEdges g = [(w, v) | (v, w) <- edges g]

transposeG :: Graph -> Graph
transposeG g = buildG (bounds g) (reversedEdges g)

outdegree :: Graph -> Array Vertex Int
outdegree = fmap length

indegree :: Graph -> Array Vertex Int
indegree g = accumArray (+) 0 (bounds g) [(w, 1) | (_, w) <- edges g]

-- Searches

-- The forest of what can be reached from the vertices, taken in order. A byte for each marks those that were seen.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs g roots = runST (primNewBytes (rangeSize (bounds g)) >>= \seen -> search seen [] roots)
  where
    search _ done [] = return (reverse done)
    search seen done (v : vs) = do
      let place = index (bounds g) v
      mark <- primReadU8 seen place
      if mark /= 0
        then search seen done vs
        else do
          primWriteU8 seen place 1
          ts <- search seen [] (g ! v)
          search seen (Node v ts : done) vs

dff :: Graph -> Forest Vertex
dff g = dfs g (vertices g)

reverseTopSort :: Graph -> [Vertex]
reverseTopSort g = foldr postorder [] (dff g)
  where
    postorder (Node v ts) rest = foldr postorder (v : rest) ts

topSort :: Graph -> [Vertex]
topSort g = reverse (reverseTopSort g)

components :: Graph -> Forest Vertex
components g = dff (buildG (bounds g) (edges g ++ reversedEdges g))

scc :: Graph -> Forest Vertex
scc g = dfs g (topSort (transposeG g))

reachable :: Graph -> Vertex -> [Vertex]
reachable g v = concatMap flatten (dfs g [v])

path :: Graph -> Vertex -> Vertex -> Bool
path g v w = w `elem` reachable g v

-- The biconnected components, by Tarjan's low points. A subtree whose edges reach above its parent stays in
-- the parent's component; any other begins a component of its own, which the parent joins.
bcc :: Graph -> Forest [Vertex]
bcc g = [begin v (climb t) | Node v ts <- forest, t <- ts]
  where
    forest = dff g
    number = array (bounds g) (zip (concatMap flatten forest) [0 :: Int ..])
    begin v (_, members, below) = Node (v : members []) (below [])
    -- The low point of a subtree, the vertices of the component that is open at its root, and the components below.
    climb (Node v ts) = (low, (v :) . chain [members | (l, members, _) <- parts, l < own], chain (map hanging parts))
      where
        own = number ! v
        parts = map climb ts
        low = minimum (own : map (number !) (g ! v) ++ [l | (l, _, _) <- parts])
        hanging part@(l, _, below) = if l < own then below else (begin v part :)
    chain :: [[a] -> [a]] -> [a] -> [a]
    chain = foldr (.) id

-- Strongly connected components

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance NFData a => NFData (SCC a) where
  rnf = foldr (seq . rnf) ()

instance Eq1 SCC where
  liftEq eq (AcyclicSCC v) (AcyclicSCC w) = eq v w
  liftEq eq (CyclicSCC vs) (CyclicSCC ws) = equalBy eq vs ws
  liftEq _ _ _ = False

instance Show1 SCC where
  liftShowsPrec one _ d (AcyclicSCC v) = showParen (d > 10) (showString "AcyclicSCC " . one 11 v)
  liftShowsPrec _ list d (CyclicSCC vs) = showParen (d > 10) (showString "CyclicSCC " . list vs)

instance Read1 SCC where
  liftReadPrec one list = parens (prec 10 (after "AcyclicSCC" (AcyclicSCC <$> one) +++ after "CyclicSCC" (CyclicSCC <$> list)))
    where
      after name field = expectP (Ident name) >> step field
  liftReadListPrec = liftReadListPrecDefault

flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC v) = [v]
flattenSCC (CyclicSCC vs) = vs

flattenSCCs :: [SCC a] -> [a]
flattenSCCs = concatMap flattenSCC

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp nodes = map (fmap (\(node, _, _) -> node)) (stronglyConnCompR nodes)

-- Each component comes before those that have an edge to it.
stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map component (scc g)
  where
    (g, nodeOf) = graphFromEdges' nodes
    component (Node v []) | v `notElem` g ! v = AcyclicSCC (nodeOf v)
    component t = CyclicSCC (map nodeOf (flatten t))
