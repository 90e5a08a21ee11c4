<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolution version="1.2">
 <header
   problemName="m.lp"
   solutionName="incumbent"
   solutionIndex="-1"
   objectiveValue="11"
   solutionTypeValue="3"
   solutionTypeString="primal"
   solutionStatusValue="101"
   solutionStatusString="integer optimal solution"
   solutionMethodString="mip"
   primalFeasible="1"
   dualFeasible="1"
   MIPNodes="0"
   MIPIterations="12"
   writeLevel="1"/>
 <quality
   epInt="1.0000000000000001e-05"
   epRHS="9.9999999999999995e-07"
   maxIntInfeas="0"
   maxPrimalInfeas="0"
   maxX="1"
   maxSlack="1"/>
 <linearConstraints>
  <constraint name="stays_started(a,0,0)" index="0" slack="0"/>
  <constraint name="stays_started(a,0,1)" index="1" slack="0"/>
  <constraint name="stays_started(a,0,2)" index="2" slack="0"/>
  <constraint name="stays_started(a,0,3)" index="3" slack="0"/>
  <constraint name="stays_started(a,0,4)" index="4" slack="0"/>
  <constraint name="stays_started(a,0,5)" index="5" slack="0"/>
  <constraint name="stays_started(b,0,0)" index="6" slack="0"/>
  <constraint name="stays_started(b,0,1)" index="7" slack="1"/>
  <constraint name="stays_started(b,0,2)" index="8" slack="0"/>
  <constraint name="stays_started(b,0,3)" index="9" slack="0"/>
  <constraint name="stays_started(b,0,4)" index="10" slack="0"/>
  <constraint name="capacity(0,0)" index="11" slack="0"/>
  <constraint name="capacity(0,1)" index="12" slack="0"/>
  <constraint name="capacity(0,2)" index="13" slack="0"/>
  <constraint name="capacity(0,3)" index="14" slack="0"/>
  <constraint name="capacity(0,4)" index="15" slack="0"/>
  <constraint name="capacity(0,5)" index="16" slack="1"/>
  <constraint name="capacity(0,6)" index="17" slack="1"/>
  <constraint name="capacity(0,7)" index="18" slack="1"/>
  <constraint name="deadline(c)" index="19" slack="0"/>
  <constraint name="deadline(a)" index="20" slack="0"/>
  <constraint name="deadline(b)" index="21" slack="0"/>
  <constraint name="constant" index="22" slack="0"/>
 </linearConstraints>
 <variables>
  <variable name="on_time(c)" index="0" value="0"/>
  <variable name="on_time(a)" index="1" value="1"/>
  <variable name="on_time(b)" index="2" value="1"/>
  <variable name="started(a,0,0)" index="3" value="1"/>
  <variable name="started(a,0,1)" index="4" value="1"/>
  <variable name="started(a,0,2)" index="5" value="1"/>
  <variable name="started(a,0,3)" index="6" value="1"/>
  <variable name="started(a,0,4)" index="7" value="1"/>
  <variable name="started(a,0,5)" index="8" value="1"/>
  <variable name="started(b,0,0)" index="9" value="0"/>
  <variable name="started(b,0,1)" index="10" value="0"/>
  <variable name="started(b,0,2)" index="11" value="1"/>
  <variable name="started(b,0,3)" index="12" value="1"/>
  <variable name="started(b,0,4)" index="13" value="1"/>
  <variable name="one_toliman_flat_de5a4202b1e0" index="14" value="1"/>
  <variable name="started(a,0,6)" index="15" value="1"/>
  <variable name="started(b,0,5)" index="16" value="1"/>
  <variable name="started(c,0,0)" index="17" value="0"/>
 </variables>
</CPLEXSolution>
