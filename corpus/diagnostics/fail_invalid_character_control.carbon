let x: str = "[31m" ;
