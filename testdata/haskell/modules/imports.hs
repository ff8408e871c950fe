import Prelude hiding (filter)
import qualified Prelude as P
import Shapes
import qualified Shapes.Types as T (Shape (..), unit)

-- Neither of these comes from Shapes, and an unused clash is no error.
unit = "unit"
toLower = "lower"
zip = ()

main = do
  print (size (Square 3), T.unit, T.Square 2, T.radius (T.Circle 4))
  putStrLn ("a" <+> "b" <+> "c")
  print (filter, P.filter even [1 .. 6], unit, toLower, toUpper 'x', Main.zip)
