------- An invented deck, with only the keys that HRES reads -------
A 2 MW turbine whose blades and tower are even beams
1   CompElast
2   CompAero
1   CompServo
"structure.dat"   EDFile
"air.dat"   AeroFile
"servo.dat"   ServoFile
