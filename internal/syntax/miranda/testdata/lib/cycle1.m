%include "cycle2"
