%include "cycle1"
