%insert "self.m"
