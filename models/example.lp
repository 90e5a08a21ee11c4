\ Time-indexed model written by toliman. `toliman decode` turns a solution into a plan.
\ Maximise: the objective is the score.
\ Most solvers stop at a relative gap of 0.0001 and call that optimal. Set it to 0 for a proof:
\ mip_rel_gap in HiGHS, MIPGap in Gurobi, mip tolerances mipgap in CPLEX, limits/gap in SCIP, ratio in CBC.
\ started(id,line,time) is 1 if that object has started on that line by that time.
\ A long id, or one with other characters than letters, digits and _, is followed by its position.
\ This model is exact: its optimum gives the best score.
Maximize
 score: + 3008 on_time(o4) + 3014 on_time(o6) + 3012 on_time(o5) + 1 started(o4,0,0) + 1 started(o4,0,1) + 1 started(o4,0,2)
  + 1 started(o4,0,3) + 1 started(o4,0,4) + 1 started(o4,0,5) + 1 started(o4,0,6) + 1 started(o4,0,7) + 1 started(o4,0,8)
  + 1 started(o4,0,9) + 1 started(o4,0,10) + 1 started(o4,0,11) + 1 started(o4,1,0) + 1 started(o4,1,1) + 1 started(o4,1,2)
  + 1 started(o4,1,3) + 1 started(o4,1,4) + 1 started(o4,1,5) + 1 started(o4,1,6) + 1 started(o4,1,7) + 1 started(o4,1,8)
  + 1 started(o4,1,9) + 1 started(o4,1,10) + 1 started(o4,1,11) + 1 started(o4,1,12) + 1 started(o4,1,13) + 1 started(o4,1,14)
  + 1 started(o4,1,15) + 1 started(o4,1,16) + 1 started(o6,0,14) + 1 started(o6,0,15) + 1 started(o6,0,16) + 1 started(o6,0,17)
  + 1 started(o6,0,18) + 1 started(o6,0,19) + 1 started(o6,0,20) + 1 started(o6,0,21) + 1 started(o6,0,22) + 1 started(o6,0,23)
  + 1 started(o6,0,24) + 1 started(o6,0,25) + 1 started(o6,0,26) + 1 started(o6,0,27) + 1 started(o6,0,28) + 1 started(o6,0,29)
  + 1 started(o6,0,30) + 1 started(o6,0,31) + 1 started(o6,0,32) + 1 started(o6,0,33) + 1 started(o6,0,34) + 1 started(o6,0,35)
  + 1 started(o6,0,36) + 1 started(o6,0,37) + 1 started(o6,0,38) + 1 started(o6,0,39) + 1 started(o6,0,40) + 1 started(o6,0,41)
  + 1 started(o6,0,42) + 1 started(o6,0,43) + 1 started(o6,0,44) + 1 started(o6,0,45) + 1 started(o6,0,46) + 1 started(o6,0,47)
  + 1 started(o6,0,48) + 1 started(o6,0,49) + 1 started(o6,0,50) + 1 started(o6,0,51) + 1 started(o6,0,52) + 1 started(o6,0,53)
  + 1 started(o6,0,54) + 1 started(o6,0,55) + 1 started(o6,0,56) + 1 started(o6,0,57) + 1 started(o6,0,58) + 1 started(o6,0,59)
  + 1 started(o6,0,60) + 1 started(o6,0,61) + 1 started(o6,0,62) + 1 started(o6,0,63) + 1 started(o6,1,14) + 1 started(o6,1,15)
  + 1 started(o6,1,16) + 1 started(o6,1,17) + 1 started(o6,1,18) + 1 started(o6,1,19) + 1 started(o6,1,20) + 1 started(o6,1,21)
  + 1 started(o6,1,22) + 1 started(o6,1,23) + 1 started(o6,1,24) + 1 started(o6,1,25) + 1 started(o6,1,26) + 1 started(o6,1,27)
  + 1 started(o6,1,28) + 1 started(o6,1,29) + 1 started(o6,1,30) + 1 started(o6,1,31) + 1 started(o6,1,32) + 1 started(o6,1,33)
  + 1 started(o6,1,34) + 1 started(o6,1,35) + 1 started(o6,1,36) + 1 started(o6,1,37) + 1 started(o6,1,38) + 1 started(o6,1,39)
  + 1 started(o6,1,40) + 1 started(o6,1,41) + 1 started(o6,1,42) + 1 started(o6,1,43) + 1 started(o6,1,44) + 1 started(o6,1,45)
  + 1 started(o6,1,46) + 1 started(o6,1,47) + 1 started(o6,1,48) + 1 started(o6,1,49) + 1 started(o6,1,50) + 1 started(o6,1,51)
  + 1 started(o6,1,52) + 1 started(o6,1,53) + 1 started(o6,1,54) + 1 started(o6,1,55) + 1 started(o6,1,56) + 1 started(o6,1,57)
  + 1 started(o6,1,58) + 1 started(o6,1,59) + 1 started(o6,1,60) + 1 started(o6,1,61) + 1 started(o6,1,62) + 1 started(o6,1,63)
  + 1 started(o6,1,64) + 1 started(o6,1,65) + 1 started(o6,1,66) + 1 started(o6,1,67) + 1 started(o6,1,68) + 1 started(o6,1,69)
  + 1 started(o6,1,70) + 1 started(o5,0,24) + 1 started(o5,0,25) + 1 started(o5,0,26) + 1 started(o5,0,27) + 1 started(o5,0,28)
  + 1 started(o5,0,29) + 1 started(o5,0,30) + 1 started(o5,0,31) + 1 started(o5,0,32) + 1 started(o5,0,33) + 1 started(o5,0,34)
  + 1 started(o5,0,35) + 1 started(o5,0,36) + 1 started(o5,0,37) + 1 started(o5,0,38) + 1 started(o5,0,39) + 1 started(o5,0,40)
  + 1 started(o5,0,41) + 1 started(o5,0,42) + 1 started(o5,0,43) + 1 started(o5,0,44) + 1 started(o5,0,45) + 1 started(o5,0,46)
  + 1 started(o5,0,47) + 1 started(o5,0,48) + 1 started(o5,0,49) + 1 started(o5,0,50) + 1 started(o5,0,51) + 1 started(o5,0,52)
  + 1 started(o5,0,53) + 1 started(o5,0,54) + 1 started(o5,0,55) + 1 started(o5,0,56) + 1 started(o5,0,57) + 1 started(o5,1,24)
  + 1 started(o5,1,25) + 1 started(o5,1,26) + 1 started(o5,1,27) + 1 started(o5,1,28) + 1 started(o5,1,29) + 1 started(o5,1,30)
  + 1 started(o5,1,31) + 1 started(o5,1,32) + 1 started(o5,1,33) + 1 started(o5,1,34) + 1 started(o5,1,35) + 1 started(o5,1,36)
  + 1 started(o5,1,37) + 1 started(o5,1,38) + 1 started(o5,1,39) + 1 started(o5,1,40) + 1 started(o5,1,41) + 1 started(o5,1,42)
  + 1 started(o5,1,43) + 1 started(o5,1,44) + 1 started(o5,1,45) + 1 started(o5,1,46) + 1 started(o5,1,47) + 1 started(o5,1,48)
  + 1 started(o5,1,49) + 1 started(o5,1,50) + 1 started(o5,1,51) + 1 started(o5,1,52) + 1 started(o5,1,53) + 1 started(o5,1,54)
  + 1 started(o5,1,55) + 1 started(o5,1,56) + 1 started(o5,1,57) + 1 started(o5,1,58) + 1 started(o5,1,59) - 6000 one_toliman_flat_b5627252635a
Subject To
 stays_started(o1,0,0): + 1 started(o1,0,0) - 1 started(o1,0,1) <= 0
 stays_started(o1,0,1): + 1 started(o1,0,1) - 1 started(o1,0,2) <= 0
 stays_started(o1,0,2): + 1 started(o1,0,2) - 1 started(o1,0,3) <= 0
 stays_started(o1,0,3): + 1 started(o1,0,3) - 1 started(o1,0,4) <= 0
 stays_started(o1,0,4): + 1 started(o1,0,4) - 1 started(o1,0,5) <= 0
 stays_started(o1,0,5): + 1 started(o1,0,5) - 1 started(o1,0,6) <= 0
 stays_started(o1,0,6): + 1 started(o1,0,6) - 1 started(o1,0,7) <= 0
 stays_started(o1,0,7): + 1 started(o1,0,7) - 1 started(o1,0,8) <= 0
 stays_started(o1,0,8): + 1 started(o1,0,8) - 1 started(o1,0,9) <= 0
 stays_started(o1,0,9): + 1 started(o1,0,9) - 1 started(o1,0,10) <= 0
 stays_started(o1,0,10): + 1 started(o1,0,10) - 1 started(o1,0,11) <= 0
 stays_started(o1,0,11): + 1 started(o1,0,11) - 1 started(o1,0,12) <= 0
 stays_started(o1,0,12): + 1 started(o1,0,12) - 1 started(o1,0,13) <= 0
 stays_started(o1,0,13): + 1 started(o1,0,13) - 1 started(o1,0,14) <= 0
 stays_started(o1,0,14): + 1 started(o1,0,14) - 1 started(o1,0,15) <= 0
 stays_started(o1,0,15): + 1 started(o1,0,15) - 1 started(o1,0,16) <= 0
 stays_started(o1,0,16): + 1 started(o1,0,16) - 1 started(o1,0,17) <= 0
 stays_started(o1,0,17): + 1 started(o1,0,17) - 1 started(o1,0,18) <= 0
 stays_started(o1,0,18): + 1 started(o1,0,18) - 1 started(o1,0,19) <= 0
 stays_started(o1,0,19): + 1 started(o1,0,19) - 1 started(o1,0,20) <= 0
 stays_started(o1,0,20): + 1 started(o1,0,20) - 1 started(o1,0,21) <= 0
 stays_started(o1,0,21): + 1 started(o1,0,21) - 1 started(o1,0,22) <= 0
 stays_started(o1,0,22): + 1 started(o1,0,22) - 1 started(o1,0,23) <= 0
 stays_started(o1,0,23): + 1 started(o1,0,23) - 1 started(o1,0,24) <= 0
 stays_started(o1,0,24): + 1 started(o1,0,24) - 1 started(o1,0,25) <= 0
 stays_started(o1,0,25): + 1 started(o1,0,25) - 1 started(o1,0,26) <= 0
 stays_started(o1,0,26): + 1 started(o1,0,26) - 1 started(o1,0,27) <= 0
 stays_started(o1,0,27): + 1 started(o1,0,27) - 1 started(o1,0,28) <= 0
 stays_started(o1,0,28): + 1 started(o1,0,28) - 1 started(o1,0,29) <= 0
 stays_started(o1,0,29): + 1 started(o1,0,29) - 1 started(o1,0,30) <= 0
 stays_started(o1,0,30): + 1 started(o1,0,30) - 1 started(o1,0,31) <= 0
 stays_started(o1,0,31): + 1 started(o1,0,31) - 1 started(o1,0,32) <= 0
 stays_started(o1,0,32): + 1 started(o1,0,32) - 1 started(o1,0,33) <= 0
 stays_started(o1,0,33): + 1 started(o1,0,33) - 1 started(o1,0,34) <= 0
 stays_started(o1,0,34): + 1 started(o1,0,34) - 1 started(o1,0,35) <= 0
 stays_started(o1,0,35): + 1 started(o1,0,35) - 1 started(o1,0,36) <= 0
 stays_started(o1,0,36): + 1 started(o1,0,36) - 1 started(o1,0,37) <= 0
 stays_started(o1,0,37): + 1 started(o1,0,37) - 1 started(o1,0,38) <= 0
 stays_started(o1,0,38): + 1 started(o1,0,38) - 1 started(o1,0,39) <= 0
 stays_started(o1,0,39): + 1 started(o1,0,39) - 1 started(o1,0,40) <= 0
 stays_started(o1,0,40): + 1 started(o1,0,40) - 1 started(o1,0,41) <= 0
 stays_started(o1,0,41): + 1 started(o1,0,41) - 1 started(o1,0,42) <= 0
 stays_started(o1,0,42): + 1 started(o1,0,42) - 1 started(o1,0,43) <= 0
 stays_started(o1,0,43): + 1 started(o1,0,43) - 1 started(o1,0,44) <= 0
 stays_started(o1,0,44): + 1 started(o1,0,44) - 1 started(o1,0,45) <= 0
 stays_started(o1,0,45): + 1 started(o1,0,45) - 1 started(o1,0,46) <= 0
 stays_started(o1,0,46): + 1 started(o1,0,46) - 1 started(o1,0,47) <= 0
 stays_started(o1,0,47): + 1 started(o1,0,47) - 1 started(o1,0,48) <= 0
 stays_started(o1,1,0): + 1 started(o1,1,0) - 1 started(o1,1,1) <= 0
 stays_started(o1,1,1): + 1 started(o1,1,1) - 1 started(o1,1,2) <= 0
 stays_started(o1,1,2): + 1 started(o1,1,2) - 1 started(o1,1,3) <= 0
 stays_started(o1,1,3): + 1 started(o1,1,3) - 1 started(o1,1,4) <= 0
 stays_started(o1,1,4): + 1 started(o1,1,4) - 1 started(o1,1,5) <= 0
 stays_started(o1,1,5): + 1 started(o1,1,5) - 1 started(o1,1,6) <= 0
 stays_started(o1,1,6): + 1 started(o1,1,6) - 1 started(o1,1,7) <= 0
 stays_started(o1,1,7): + 1 started(o1,1,7) - 1 started(o1,1,8) <= 0
 stays_started(o1,1,8): + 1 started(o1,1,8) - 1 started(o1,1,9) <= 0
 stays_started(o1,1,9): + 1 started(o1,1,9) - 1 started(o1,1,10) <= 0
 stays_started(o1,1,10): + 1 started(o1,1,10) - 1 started(o1,1,11) <= 0
 stays_started(o1,1,11): + 1 started(o1,1,11) - 1 started(o1,1,12) <= 0
 stays_started(o1,1,12): + 1 started(o1,1,12) - 1 started(o1,1,13) <= 0
 stays_started(o1,1,13): + 1 started(o1,1,13) - 1 started(o1,1,14) <= 0
 stays_started(o1,1,14): + 1 started(o1,1,14) - 1 started(o1,1,15) <= 0
 stays_started(o1,1,15): + 1 started(o1,1,15) - 1 started(o1,1,16) <= 0
 stays_started(o1,1,16): + 1 started(o1,1,16) - 1 started(o1,1,17) <= 0
 stays_started(o1,1,17): + 1 started(o1,1,17) - 1 started(o1,1,18) <= 0
 stays_started(o1,1,18): + 1 started(o1,1,18) - 1 started(o1,1,19) <= 0
 stays_started(o1,1,19): + 1 started(o1,1,19) - 1 started(o1,1,20) <= 0
 stays_started(o1,1,20): + 1 started(o1,1,20) - 1 started(o1,1,21) <= 0
 stays_started(o1,1,21): + 1 started(o1,1,21) - 1 started(o1,1,22) <= 0
 stays_started(o1,1,22): + 1 started(o1,1,22) - 1 started(o1,1,23) <= 0
 stays_started(o1,1,23): + 1 started(o1,1,23) - 1 started(o1,1,24) <= 0
 stays_started(o1,1,24): + 1 started(o1,1,24) - 1 started(o1,1,25) <= 0
 stays_started(o1,1,25): + 1 started(o1,1,25) - 1 started(o1,1,26) <= 0
 stays_started(o1,1,26): + 1 started(o1,1,26) - 1 started(o1,1,27) <= 0
 stays_started(o1,1,27): + 1 started(o1,1,27) - 1 started(o1,1,28) <= 0
 stays_started(o1,1,28): + 1 started(o1,1,28) - 1 started(o1,1,29) <= 0
 stays_started(o1,1,29): + 1 started(o1,1,29) - 1 started(o1,1,30) <= 0
 stays_started(o1,1,30): + 1 started(o1,1,30) - 1 started(o1,1,31) <= 0
 stays_started(o1,1,31): + 1 started(o1,1,31) - 1 started(o1,1,32) <= 0
 stays_started(o1,1,32): + 1 started(o1,1,32) - 1 started(o1,1,33) <= 0
 stays_started(o1,1,33): + 1 started(o1,1,33) - 1 started(o1,1,34) <= 0
 stays_started(o1,1,34): + 1 started(o1,1,34) - 1 started(o1,1,35) <= 0
 stays_started(o1,1,35): + 1 started(o1,1,35) - 1 started(o1,1,36) <= 0
 stays_started(o1,1,36): + 1 started(o1,1,36) - 1 started(o1,1,37) <= 0
 stays_started(o1,1,37): + 1 started(o1,1,37) - 1 started(o1,1,38) <= 0
 stays_started(o1,1,38): + 1 started(o1,1,38) - 1 started(o1,1,39) <= 0
 stays_started(o1,1,39): + 1 started(o1,1,39) - 1 started(o1,1,40) <= 0
 stays_started(o1,1,40): + 1 started(o1,1,40) - 1 started(o1,1,41) <= 0
 stays_started(o1,1,41): + 1 started(o1,1,41) - 1 started(o1,1,42) <= 0
 stays_started(o1,1,42): + 1 started(o1,1,42) - 1 started(o1,1,43) <= 0
 stays_started(o1,1,43): + 1 started(o1,1,43) - 1 started(o1,1,44) <= 0
 stays_started(o1,1,44): + 1 started(o1,1,44) - 1 started(o1,1,45) <= 0
 stays_started(o1,1,45): + 1 started(o1,1,45) - 1 started(o1,1,46) <= 0
 stays_started(o1,1,46): + 1 started(o1,1,46) - 1 started(o1,1,47) <= 0
 stays_started(o1,1,47): + 1 started(o1,1,47) - 1 started(o1,1,48) <= 0
 copy_limit(o1): + 1 started(o1,0,48) + 1 started(o1,1,48) <= 1
 stays_started(o4,0,0): + 1 started(o4,0,0) - 1 started(o4,0,1) <= 0
 stays_started(o4,0,1): + 1 started(o4,0,1) - 1 started(o4,0,2) <= 0
 stays_started(o4,0,2): + 1 started(o4,0,2) - 1 started(o4,0,3) <= 0
 stays_started(o4,0,3): + 1 started(o4,0,3) - 1 started(o4,0,4) <= 0
 stays_started(o4,0,4): + 1 started(o4,0,4) - 1 started(o4,0,5) <= 0
 stays_started(o4,0,5): + 1 started(o4,0,5) - 1 started(o4,0,6) <= 0
 stays_started(o4,0,6): + 1 started(o4,0,6) - 1 started(o4,0,7) <= 0
 stays_started(o4,0,7): + 1 started(o4,0,7) - 1 started(o4,0,8) <= 0
 stays_started(o4,0,8): + 1 started(o4,0,8) - 1 started(o4,0,9) <= 0
 stays_started(o4,0,9): + 1 started(o4,0,9) - 1 started(o4,0,10) <= 0
 stays_started(o4,0,10): + 1 started(o4,0,10) - 1 started(o4,0,11) <= 0
 stays_started(o4,0,11): + 1 started(o4,0,11) - 1 started(o4,0,12) <= 0
 stays_started(o4,1,0): + 1 started(o4,1,0) - 1 started(o4,1,1) <= 0
 stays_started(o4,1,1): + 1 started(o4,1,1) - 1 started(o4,1,2) <= 0
 stays_started(o4,1,2): + 1 started(o4,1,2) - 1 started(o4,1,3) <= 0
 stays_started(o4,1,3): + 1 started(o4,1,3) - 1 started(o4,1,4) <= 0
 stays_started(o4,1,4): + 1 started(o4,1,4) - 1 started(o4,1,5) <= 0
 stays_started(o4,1,5): + 1 started(o4,1,5) - 1 started(o4,1,6) <= 0
 stays_started(o4,1,6): + 1 started(o4,1,6) - 1 started(o4,1,7) <= 0
 stays_started(o4,1,7): + 1 started(o4,1,7) - 1 started(o4,1,8) <= 0
 stays_started(o4,1,8): + 1 started(o4,1,8) - 1 started(o4,1,9) <= 0
 stays_started(o4,1,9): + 1 started(o4,1,9) - 1 started(o4,1,10) <= 0
 stays_started(o4,1,10): + 1 started(o4,1,10) - 1 started(o4,1,11) <= 0
 stays_started(o4,1,11): + 1 started(o4,1,11) - 1 started(o4,1,12) <= 0
 stays_started(o4,1,12): + 1 started(o4,1,12) - 1 started(o4,1,13) <= 0
 stays_started(o4,1,13): + 1 started(o4,1,13) - 1 started(o4,1,14) <= 0
 stays_started(o4,1,14): + 1 started(o4,1,14) - 1 started(o4,1,15) <= 0
 stays_started(o4,1,15): + 1 started(o4,1,15) - 1 started(o4,1,16) <= 0
 stays_started(o4,1,16): + 1 started(o4,1,16) - 1 started(o4,1,17) <= 0
 copy_limit(o4): + 1 started(o4,0,12) + 1 started(o4,1,17) <= 1
 stays_started(o2,0,0): + 1 started(o2,0,0) - 1 started(o2,0,1) <= 0
 stays_started(o2,0,1): + 1 started(o2,0,1) - 1 started(o2,0,2) <= 0
 stays_started(o2,0,2): + 1 started(o2,0,2) - 1 started(o2,0,3) <= 0
 stays_started(o2,0,3): + 1 started(o2,0,3) - 1 started(o2,0,4) <= 0
 stays_started(o2,0,4): + 1 started(o2,0,4) - 1 started(o2,0,5) <= 0
 stays_started(o2,0,5): + 1 started(o2,0,5) - 1 started(o2,0,6) <= 0
 stays_started(o2,0,6): + 1 started(o2,0,6) - 1 started(o2,0,7) <= 0
 stays_started(o2,0,7): + 1 started(o2,0,7) - 1 started(o2,0,8) <= 0
 stays_started(o2,0,8): + 1 started(o2,0,8) - 1 started(o2,0,9) <= 0
 stays_started(o2,0,9): + 1 started(o2,0,9) - 1 started(o2,0,10) <= 0
 stays_started(o2,0,10): + 1 started(o2,0,10) - 1 started(o2,0,11) <= 0
 stays_started(o2,0,11): + 1 started(o2,0,11) - 1 started(o2,0,12) <= 0
 stays_started(o2,0,12): + 1 started(o2,0,12) - 1 started(o2,0,13) <= 0
 stays_started(o2,0,13): + 1 started(o2,0,13) - 1 started(o2,0,14) <= 0
 stays_started(o2,0,14): + 1 started(o2,0,14) - 1 started(o2,0,15) <= 0
 stays_started(o2,0,15): + 1 started(o2,0,15) - 1 started(o2,0,16) <= 0
 stays_started(o2,0,16): + 1 started(o2,0,16) - 1 started(o2,0,17) <= 0
 stays_started(o2,0,17): + 1 started(o2,0,17) - 1 started(o2,0,18) <= 0
 stays_started(o2,0,18): + 1 started(o2,0,18) - 1 started(o2,0,19) <= 0
 stays_started(o2,0,19): + 1 started(o2,0,19) - 1 started(o2,0,20) <= 0
 stays_started(o2,0,20): + 1 started(o2,0,20) - 1 started(o2,0,21) <= 0
 stays_started(o2,0,21): + 1 started(o2,0,21) - 1 started(o2,0,22) <= 0
 stays_started(o2,0,22): + 1 started(o2,0,22) - 1 started(o2,0,23) <= 0
 stays_started(o2,0,23): + 1 started(o2,0,23) - 1 started(o2,0,24) <= 0
 stays_started(o2,0,24): + 1 started(o2,0,24) - 1 started(o2,0,25) <= 0
 stays_started(o2,0,25): + 1 started(o2,0,25) - 1 started(o2,0,26) <= 0
 stays_started(o2,0,26): + 1 started(o2,0,26) - 1 started(o2,0,27) <= 0
 stays_started(o2,0,27): + 1 started(o2,0,27) - 1 started(o2,0,28) <= 0
 stays_started(o2,0,28): + 1 started(o2,0,28) - 1 started(o2,0,29) <= 0
 stays_started(o2,0,29): + 1 started(o2,0,29) - 1 started(o2,0,30) <= 0
 stays_started(o2,0,30): + 1 started(o2,0,30) - 1 started(o2,0,31) <= 0
 stays_started(o2,0,31): + 1 started(o2,0,31) - 1 started(o2,0,32) <= 0
 stays_started(o2,0,32): + 1 started(o2,0,32) - 1 started(o2,0,33) <= 0
 stays_started(o2,0,33): + 1 started(o2,0,33) - 1 started(o2,0,34) <= 0
 stays_started(o2,0,34): + 1 started(o2,0,34) - 1 started(o2,0,35) <= 0
 stays_started(o2,0,35): + 1 started(o2,0,35) - 1 started(o2,0,36) <= 0
 stays_started(o2,0,36): + 1 started(o2,0,36) - 1 started(o2,0,37) <= 0
 stays_started(o2,0,37): + 1 started(o2,0,37) - 1 started(o2,0,38) <= 0
 stays_started(o2,0,38): + 1 started(o2,0,38) - 1 started(o2,0,39) <= 0
 stays_started(o2,0,39): + 1 started(o2,0,39) - 1 started(o2,0,40) <= 0
 stays_started(o2,0,40): + 1 started(o2,0,40) - 1 started(o2,0,41) <= 0
 stays_started(o2,0,41): + 1 started(o2,0,41) - 1 started(o2,0,42) <= 0
 stays_started(o2,0,42): + 1 started(o2,0,42) - 1 started(o2,0,43) <= 0
 stays_started(o2,0,43): + 1 started(o2,0,43) - 1 started(o2,0,44) <= 0
 stays_started(o2,0,44): + 1 started(o2,0,44) - 1 started(o2,0,45) <= 0
 stays_started(o2,0,45): + 1 started(o2,0,45) - 1 started(o2,0,46) <= 0
 stays_started(o2,0,46): + 1 started(o2,0,46) - 1 started(o2,0,47) <= 0
 stays_started(o2,0,47): + 1 started(o2,0,47) - 1 started(o2,0,48) <= 0
 stays_started(o2,0,48): + 1 started(o2,0,48) - 1 started(o2,0,49) <= 0
 stays_started(o2,0,49): + 1 started(o2,0,49) - 1 started(o2,0,50) <= 0
 stays_started(o2,0,50): + 1 started(o2,0,50) - 1 started(o2,0,51) <= 0
 stays_started(o2,0,51): + 1 started(o2,0,51) - 1 started(o2,0,52) <= 0
 stays_started(o2,0,52): + 1 started(o2,0,52) - 1 started(o2,0,53) <= 0
 stays_started(o2,0,53): + 1 started(o2,0,53) - 1 started(o2,0,54) <= 0
 stays_started(o2,0,54): + 1 started(o2,0,54) - 1 started(o2,0,55) <= 0
 stays_started(o2,0,55): + 1 started(o2,0,55) - 1 started(o2,0,56) <= 0
 stays_started(o2,0,56): + 1 started(o2,0,56) - 1 started(o2,0,57) <= 0
 stays_started(o2,1,0): + 1 started(o2,1,0) - 1 started(o2,1,1) <= 0
 stays_started(o2,1,1): + 1 started(o2,1,1) - 1 started(o2,1,2) <= 0
 stays_started(o2,1,2): + 1 started(o2,1,2) - 1 started(o2,1,3) <= 0
 stays_started(o2,1,3): + 1 started(o2,1,3) - 1 started(o2,1,4) <= 0
 stays_started(o2,1,4): + 1 started(o2,1,4) - 1 started(o2,1,5) <= 0
 stays_started(o2,1,5): + 1 started(o2,1,5) - 1 started(o2,1,6) <= 0
 stays_started(o2,1,6): + 1 started(o2,1,6) - 1 started(o2,1,7) <= 0
 stays_started(o2,1,7): + 1 started(o2,1,7) - 1 started(o2,1,8) <= 0
 stays_started(o2,1,8): + 1 started(o2,1,8) - 1 started(o2,1,9) <= 0
 stays_started(o2,1,9): + 1 started(o2,1,9) - 1 started(o2,1,10) <= 0
 stays_started(o2,1,10): + 1 started(o2,1,10) - 1 started(o2,1,11) <= 0
 stays_started(o2,1,11): + 1 started(o2,1,11) - 1 started(o2,1,12) <= 0
 stays_started(o2,1,12): + 1 started(o2,1,12) - 1 started(o2,1,13) <= 0
 stays_started(o2,1,13): + 1 started(o2,1,13) - 1 started(o2,1,14) <= 0
 stays_started(o2,1,14): + 1 started(o2,1,14) - 1 started(o2,1,15) <= 0
 stays_started(o2,1,15): + 1 started(o2,1,15) - 1 started(o2,1,16) <= 0
 stays_started(o2,1,16): + 1 started(o2,1,16) - 1 started(o2,1,17) <= 0
 stays_started(o2,1,17): + 1 started(o2,1,17) - 1 started(o2,1,18) <= 0
 stays_started(o2,1,18): + 1 started(o2,1,18) - 1 started(o2,1,19) <= 0
 stays_started(o2,1,19): + 1 started(o2,1,19) - 1 started(o2,1,20) <= 0
 stays_started(o2,1,20): + 1 started(o2,1,20) - 1 started(o2,1,21) <= 0
 stays_started(o2,1,21): + 1 started(o2,1,21) - 1 started(o2,1,22) <= 0
 stays_started(o2,1,22): + 1 started(o2,1,22) - 1 started(o2,1,23) <= 0
 stays_started(o2,1,23): + 1 started(o2,1,23) - 1 started(o2,1,24) <= 0
 stays_started(o2,1,24): + 1 started(o2,1,24) - 1 started(o2,1,25) <= 0
 stays_started(o2,1,25): + 1 started(o2,1,25) - 1 started(o2,1,26) <= 0
 stays_started(o2,1,26): + 1 started(o2,1,26) - 1 started(o2,1,27) <= 0
 stays_started(o2,1,27): + 1 started(o2,1,27) - 1 started(o2,1,28) <= 0
 stays_started(o2,1,28): + 1 started(o2,1,28) - 1 started(o2,1,29) <= 0
 stays_started(o2,1,29): + 1 started(o2,1,29) - 1 started(o2,1,30) <= 0
 stays_started(o2,1,30): + 1 started(o2,1,30) - 1 started(o2,1,31) <= 0
 stays_started(o2,1,31): + 1 started(o2,1,31) - 1 started(o2,1,32) <= 0
 stays_started(o2,1,32): + 1 started(o2,1,32) - 1 started(o2,1,33) <= 0
 stays_started(o2,1,33): + 1 started(o2,1,33) - 1 started(o2,1,34) <= 0
 stays_started(o2,1,34): + 1 started(o2,1,34) - 1 started(o2,1,35) <= 0
 stays_started(o2,1,35): + 1 started(o2,1,35) - 1 started(o2,1,36) <= 0
 stays_started(o2,1,36): + 1 started(o2,1,36) - 1 started(o2,1,37) <= 0
 stays_started(o2,1,37): + 1 started(o2,1,37) - 1 started(o2,1,38) <= 0
 stays_started(o2,1,38): + 1 started(o2,1,38) - 1 started(o2,1,39) <= 0
 stays_started(o2,1,39): + 1 started(o2,1,39) - 1 started(o2,1,40) <= 0
 stays_started(o2,1,40): + 1 started(o2,1,40) - 1 started(o2,1,41) <= 0
 stays_started(o2,1,41): + 1 started(o2,1,41) - 1 started(o2,1,42) <= 0
 stays_started(o2,1,42): + 1 started(o2,1,42) - 1 started(o2,1,43) <= 0
 stays_started(o2,1,43): + 1 started(o2,1,43) - 1 started(o2,1,44) <= 0
 stays_started(o2,1,44): + 1 started(o2,1,44) - 1 started(o2,1,45) <= 0
 stays_started(o2,1,45): + 1 started(o2,1,45) - 1 started(o2,1,46) <= 0
 stays_started(o2,1,46): + 1 started(o2,1,46) - 1 started(o2,1,47) <= 0
 stays_started(o2,1,47): + 1 started(o2,1,47) - 1 started(o2,1,48) <= 0
 stays_started(o2,1,48): + 1 started(o2,1,48) - 1 started(o2,1,49) <= 0
 stays_started(o2,1,49): + 1 started(o2,1,49) - 1 started(o2,1,50) <= 0
 stays_started(o2,1,50): + 1 started(o2,1,50) - 1 started(o2,1,51) <= 0
 stays_started(o2,1,51): + 1 started(o2,1,51) - 1 started(o2,1,52) <= 0
 stays_started(o2,1,52): + 1 started(o2,1,52) - 1 started(o2,1,53) <= 0
 stays_started(o2,1,53): + 1 started(o2,1,53) - 1 started(o2,1,54) <= 0
 stays_started(o2,1,54): + 1 started(o2,1,54) - 1 started(o2,1,55) <= 0
 stays_started(o2,1,55): + 1 started(o2,1,55) - 1 started(o2,1,56) <= 0
 stays_started(o2,1,56): + 1 started(o2,1,56) - 1 started(o2,1,57) <= 0
 first_copy(o2,0): - 1 started(o2,0,0) - 1 started(o2,1,0) + 1 begun(o2,0) <= 0
 first_copy(o2,1): - 1 started(o2,0,1) - 1 started(o2,1,1) + 1 begun(o2,1) <= 0
 first_copy(o2,2): - 1 started(o2,0,2) - 1 started(o2,1,2) + 1 begun(o2,2) <= 0
 first_copy(o2,3): - 1 started(o2,0,3) - 1 started(o2,1,3) + 1 begun(o2,3) <= 0
 first_copy(o2,4): - 1 started(o2,0,4) - 1 started(o2,1,4) + 1 begun(o2,4) <= 0
 first_copy(o2,5): - 1 started(o2,0,5) - 1 started(o2,1,5) + 1 begun(o2,5) <= 0
 first_copy(o2,6): - 1 started(o2,0,6) - 1 started(o2,1,6) + 1 begun(o2,6) <= 0
 first_copy(o2,7): - 1 started(o2,0,7) - 1 started(o2,1,7) + 1 begun(o2,7) <= 0
 first_copy(o2,8): - 1 started(o2,0,8) - 1 started(o2,1,8) + 1 begun(o2,8) <= 0
 first_copy(o2,9): - 1 started(o2,0,9) - 1 started(o2,1,9) + 1 begun(o2,9) <= 0
 first_copy(o2,10): - 1 started(o2,0,10) - 1 started(o2,1,10) + 1 begun(o2,10) <= 0
 first_copy(o2,11): - 1 started(o2,0,11) - 1 started(o2,1,11) + 1 begun(o2,11) <= 0
 first_copy(o2,12): - 1 started(o2,0,12) - 1 started(o2,1,12) + 1 begun(o2,12) <= 0
 first_copy(o2,13): - 1 started(o2,0,13) - 1 started(o2,1,13) + 1 begun(o2,13) <= 0
 first_copy(o2,14): - 1 started(o2,0,14) - 1 started(o2,1,14) + 1 begun(o2,14) <= 0
 first_copy(o2,15): - 1 started(o2,0,15) - 1 started(o2,1,15) + 1 begun(o2,15) <= 0
 first_copy(o2,16): - 1 started(o2,0,16) - 1 started(o2,1,16) + 1 begun(o2,16) <= 0
 first_copy(o2,17): - 1 started(o2,0,17) - 1 started(o2,1,17) + 1 begun(o2,17) <= 0
 first_copy(o2,18): - 1 started(o2,0,18) - 1 started(o2,1,18) + 1 begun(o2,18) <= 0
 first_copy(o2,19): - 1 started(o2,0,19) - 1 started(o2,1,19) + 1 begun(o2,19) <= 0
 first_copy(o2,20): - 1 started(o2,0,20) - 1 started(o2,1,20) + 1 begun(o2,20) <= 0
 first_copy(o2,21): - 1 started(o2,0,21) - 1 started(o2,1,21) + 1 begun(o2,21) <= 0
 first_copy(o2,22): - 1 started(o2,0,22) - 1 started(o2,1,22) + 1 begun(o2,22) <= 0
 first_copy(o2,23): - 1 started(o2,0,23) - 1 started(o2,1,23) + 1 begun(o2,23) <= 0
 first_copy(o2,24): - 1 started(o2,0,24) - 1 started(o2,1,24) + 1 begun(o2,24) <= 0
 first_copy(o2,25): - 1 started(o2,0,25) - 1 started(o2,1,25) + 1 begun(o2,25) <= 0
 first_copy(o2,26): - 1 started(o2,0,26) - 1 started(o2,1,26) + 1 begun(o2,26) <= 0
 first_copy(o2,27): - 1 started(o2,0,27) - 1 started(o2,1,27) + 1 begun(o2,27) <= 0
 first_copy(o2,28): - 1 started(o2,0,28) - 1 started(o2,1,28) + 1 begun(o2,28) <= 0
 first_copy(o2,29): - 1 started(o2,0,29) - 1 started(o2,1,29) + 1 begun(o2,29) <= 0
 first_copy(o2,30): - 1 started(o2,0,30) - 1 started(o2,1,30) + 1 begun(o2,30) <= 0
 first_copy(o2,31): - 1 started(o2,0,31) - 1 started(o2,1,31) + 1 begun(o2,31) <= 0
 first_copy(o2,32): - 1 started(o2,0,32) - 1 started(o2,1,32) + 1 begun(o2,32) <= 0
 first_copy(o2,33): - 1 started(o2,0,33) - 1 started(o2,1,33) + 1 begun(o2,33) <= 0
 first_copy(o2,34): - 1 started(o2,0,34) - 1 started(o2,1,34) + 1 begun(o2,34) <= 0
 first_copy(o2,35): - 1 started(o2,0,35) - 1 started(o2,1,35) + 1 begun(o2,35) <= 0
 first_copy(o2,36): - 1 started(o2,0,36) - 1 started(o2,1,36) + 1 begun(o2,36) <= 0
 first_copy(o2,37): - 1 started(o2,0,37) - 1 started(o2,1,37) + 1 begun(o2,37) <= 0
 first_copy(o2,38): - 1 started(o2,0,38) - 1 started(o2,1,38) + 1 begun(o2,38) <= 0
 first_copy(o2,39): - 1 started(o2,0,39) - 1 started(o2,1,39) + 1 begun(o2,39) <= 0
 first_copy(o2,40): - 1 started(o2,0,40) - 1 started(o2,1,40) + 1 begun(o2,40) <= 0
 first_copy(o2,41): - 1 started(o2,0,41) - 1 started(o2,1,41) + 1 begun(o2,41) <= 0
 first_copy(o2,42): - 1 started(o2,0,42) - 1 started(o2,1,42) + 1 begun(o2,42) <= 0
 first_copy(o2,43): - 1 started(o2,0,43) - 1 started(o2,1,43) + 1 begun(o2,43) <= 0
 first_copy(o2,44): - 1 started(o2,0,44) - 1 started(o2,1,44) + 1 begun(o2,44) <= 0
 first_copy(o2,45): - 1 started(o2,0,45) - 1 started(o2,1,45) + 1 begun(o2,45) <= 0
 first_copy(o2,46): - 1 started(o2,0,46) - 1 started(o2,1,46) + 1 begun(o2,46) <= 0
 first_copy(o2,47): - 1 started(o2,0,47) - 1 started(o2,1,47) + 1 begun(o2,47) <= 0
 first_copy(o2,48): - 1 started(o2,0,48) - 1 started(o2,1,48) + 1 begun(o2,48) <= 0
 first_copy(o2,49): - 1 started(o2,0,49) - 1 started(o2,1,49) + 1 begun(o2,49) <= 0
 first_copy(o2,50): - 1 started(o2,0,50) - 1 started(o2,1,50) + 1 begun(o2,50) <= 0
 first_copy(o2,51): - 1 started(o2,0,51) - 1 started(o2,1,51) + 1 begun(o2,51) <= 0
 first_copy(o2,52): - 1 started(o2,0,52) - 1 started(o2,1,52) + 1 begun(o2,52) <= 0
 first_copy(o2,53): - 1 started(o2,0,53) - 1 started(o2,1,53) + 1 begun(o2,53) <= 0
 first_copy(o2,54): - 1 started(o2,0,54) - 1 started(o2,1,54) + 1 begun(o2,54) <= 0
 first_copy(o2,55): - 1 started(o2,0,55) - 1 started(o2,1,55) + 1 begun(o2,55) <= 0
 first_copy(o2,56): - 1 started(o2,0,56) - 1 started(o2,1,56) + 1 begun(o2,56) <= 0
 first_copy(o2,57): - 1 started(o2,0,57) - 1 started(o2,1,57) + 1 begun(o2,57) <= 0
 stays_started(o3,0,14): + 1 started(o3,0,14) - 1 started(o3,0,15) <= 0
 stays_started(o3,0,15): + 1 started(o3,0,15) - 1 started(o3,0,16) <= 0
 stays_started(o3,0,16): + 1 started(o3,0,16) - 1 started(o3,0,17) <= 0
 stays_started(o3,0,17): + 1 started(o3,0,17) - 1 started(o3,0,18) <= 0
 stays_started(o3,0,18): + 1 started(o3,0,18) - 1 started(o3,0,19) <= 0
 stays_started(o3,0,19): + 1 started(o3,0,19) - 1 started(o3,0,20) <= 0
 stays_started(o3,0,20): + 1 started(o3,0,20) - 1 started(o3,0,21) <= 0
 stays_started(o3,0,21): + 1 started(o3,0,21) - 1 started(o3,0,22) <= 0
 stays_started(o3,0,22): + 1 started(o3,0,22) - 1 started(o3,0,23) <= 0
 stays_started(o3,0,23): + 1 started(o3,0,23) - 1 started(o3,0,24) <= 0
 stays_started(o3,0,24): + 1 started(o3,0,24) - 1 started(o3,0,25) <= 0
 stays_started(o3,0,25): + 1 started(o3,0,25) - 1 started(o3,0,26) <= 0
 stays_started(o3,0,26): + 1 started(o3,0,26) - 1 started(o3,0,27) <= 0
 stays_started(o3,0,27): + 1 started(o3,0,27) - 1 started(o3,0,28) <= 0
 stays_started(o3,0,28): + 1 started(o3,0,28) - 1 started(o3,0,29) <= 0
 stays_started(o3,0,29): + 1 started(o3,0,29) - 1 started(o3,0,30) <= 0
 stays_started(o3,0,30): + 1 started(o3,0,30) - 1 started(o3,0,31) <= 0
 stays_started(o3,0,31): + 1 started(o3,0,31) - 1 started(o3,0,32) <= 0
 stays_started(o3,0,32): + 1 started(o3,0,32) - 1 started(o3,0,33) <= 0
 stays_started(o3,0,33): + 1 started(o3,0,33) - 1 started(o3,0,34) <= 0
 stays_started(o3,0,34): + 1 started(o3,0,34) - 1 started(o3,0,35) <= 0
 stays_started(o3,0,35): + 1 started(o3,0,35) - 1 started(o3,0,36) <= 0
 stays_started(o3,0,36): + 1 started(o3,0,36) - 1 started(o3,0,37) <= 0
 stays_started(o3,0,37): + 1 started(o3,0,37) - 1 started(o3,0,38) <= 0
 stays_started(o3,0,38): + 1 started(o3,0,38) - 1 started(o3,0,39) <= 0
 stays_started(o3,0,39): + 1 started(o3,0,39) - 1 started(o3,0,40) <= 0
 stays_started(o3,0,40): + 1 started(o3,0,40) - 1 started(o3,0,41) <= 0
 stays_started(o3,0,41): + 1 started(o3,0,41) - 1 started(o3,0,42) <= 0
 stays_started(o3,0,42): + 1 started(o3,0,42) - 1 started(o3,0,43) <= 0
 stays_started(o3,0,43): + 1 started(o3,0,43) - 1 started(o3,0,44) <= 0
 stays_started(o3,0,44): + 1 started(o3,0,44) - 1 started(o3,0,45) <= 0
 stays_started(o3,0,45): + 1 started(o3,0,45) - 1 started(o3,0,46) <= 0
 stays_started(o3,0,46): + 1 started(o3,0,46) - 1 started(o3,0,47) <= 0
 stays_started(o3,0,47): + 1 started(o3,0,47) - 1 started(o3,0,48) <= 0
 stays_started(o3,0,48): + 1 started(o3,0,48) - 1 started(o3,0,49) <= 0
 stays_started(o3,0,49): + 1 started(o3,0,49) - 1 started(o3,0,50) <= 0
 stays_started(o3,1,14): + 1 started(o3,1,14) - 1 started(o3,1,15) <= 0
 stays_started(o3,1,15): + 1 started(o3,1,15) - 1 started(o3,1,16) <= 0
 stays_started(o3,1,16): + 1 started(o3,1,16) - 1 started(o3,1,17) <= 0
 stays_started(o3,1,17): + 1 started(o3,1,17) - 1 started(o3,1,18) <= 0
 stays_started(o3,1,18): + 1 started(o3,1,18) - 1 started(o3,1,19) <= 0
 stays_started(o3,1,19): + 1 started(o3,1,19) - 1 started(o3,1,20) <= 0
 stays_started(o3,1,20): + 1 started(o3,1,20) - 1 started(o3,1,21) <= 0
 stays_started(o3,1,21): + 1 started(o3,1,21) - 1 started(o3,1,22) <= 0
 stays_started(o3,1,22): + 1 started(o3,1,22) - 1 started(o3,1,23) <= 0
 stays_started(o3,1,23): + 1 started(o3,1,23) - 1 started(o3,1,24) <= 0
 stays_started(o3,1,24): + 1 started(o3,1,24) - 1 started(o3,1,25) <= 0
 stays_started(o3,1,25): + 1 started(o3,1,25) - 1 started(o3,1,26) <= 0
 stays_started(o3,1,26): + 1 started(o3,1,26) - 1 started(o3,1,27) <= 0
 stays_started(o3,1,27): + 1 started(o3,1,27) - 1 started(o3,1,28) <= 0
 stays_started(o3,1,28): + 1 started(o3,1,28) - 1 started(o3,1,29) <= 0
 stays_started(o3,1,29): + 1 started(o3,1,29) - 1 started(o3,1,30) <= 0
 stays_started(o3,1,30): + 1 started(o3,1,30) - 1 started(o3,1,31) <= 0
 stays_started(o3,1,31): + 1 started(o3,1,31) - 1 started(o3,1,32) <= 0
 stays_started(o3,1,32): + 1 started(o3,1,32) - 1 started(o3,1,33) <= 0
 stays_started(o3,1,33): + 1 started(o3,1,33) - 1 started(o3,1,34) <= 0
 stays_started(o3,1,34): + 1 started(o3,1,34) - 1 started(o3,1,35) <= 0
 stays_started(o3,1,35): + 1 started(o3,1,35) - 1 started(o3,1,36) <= 0
 stays_started(o3,1,36): + 1 started(o3,1,36) - 1 started(o3,1,37) <= 0
 stays_started(o3,1,37): + 1 started(o3,1,37) - 1 started(o3,1,38) <= 0
 stays_started(o3,1,38): + 1 started(o3,1,38) - 1 started(o3,1,39) <= 0
 stays_started(o3,1,39): + 1 started(o3,1,39) - 1 started(o3,1,40) <= 0
 stays_started(o3,1,40): + 1 started(o3,1,40) - 1 started(o3,1,41) <= 0
 stays_started(o3,1,41): + 1 started(o3,1,41) - 1 started(o3,1,42) <= 0
 stays_started(o3,1,42): + 1 started(o3,1,42) - 1 started(o3,1,43) <= 0
 stays_started(o3,1,43): + 1 started(o3,1,43) - 1 started(o3,1,44) <= 0
 stays_started(o3,1,44): + 1 started(o3,1,44) - 1 started(o3,1,45) <= 0
 stays_started(o3,1,45): + 1 started(o3,1,45) - 1 started(o3,1,46) <= 0
 stays_started(o3,1,46): + 1 started(o3,1,46) - 1 started(o3,1,47) <= 0
 stays_started(o3,1,47): + 1 started(o3,1,47) - 1 started(o3,1,48) <= 0
 stays_started(o3,1,48): + 1 started(o3,1,48) - 1 started(o3,1,49) <= 0
 stays_started(o3,1,49): + 1 started(o3,1,49) - 1 started(o3,1,50) <= 0
 copy_limit(o3): + 1 started(o3,0,50) + 1 started(o3,1,50) <= 1
 precedence(o3,o2,14): + 1 started(o3,0,14) + 1 started(o3,1,14) - 1 begun(o2,0) <= 0
 precedence(o3,o2,15): + 1 started(o3,0,15) + 1 started(o3,1,15) - 1 begun(o2,1) <= 0
 precedence(o3,o2,16): + 1 started(o3,0,16) + 1 started(o3,1,16) - 1 begun(o2,2) <= 0
 precedence(o3,o2,17): + 1 started(o3,0,17) + 1 started(o3,1,17) - 1 begun(o2,3) <= 0
 precedence(o3,o2,18): + 1 started(o3,0,18) + 1 started(o3,1,18) - 1 begun(o2,4) <= 0
 precedence(o3,o2,19): + 1 started(o3,0,19) + 1 started(o3,1,19) - 1 begun(o2,5) <= 0
 precedence(o3,o2,20): + 1 started(o3,0,20) + 1 started(o3,1,20) - 1 begun(o2,6) <= 0
 precedence(o3,o2,21): + 1 started(o3,0,21) + 1 started(o3,1,21) - 1 begun(o2,7) <= 0
 precedence(o3,o2,22): + 1 started(o3,0,22) + 1 started(o3,1,22) - 1 begun(o2,8) <= 0
 precedence(o3,o2,23): + 1 started(o3,0,23) + 1 started(o3,1,23) - 1 begun(o2,9) <= 0
 precedence(o3,o2,24): + 1 started(o3,0,24) + 1 started(o3,1,24) - 1 begun(o2,10) <= 0
 precedence(o3,o2,25): + 1 started(o3,0,25) + 1 started(o3,1,25) - 1 begun(o2,11) <= 0
 precedence(o3,o2,26): + 1 started(o3,0,26) + 1 started(o3,1,26) - 1 begun(o2,12) <= 0
 precedence(o3,o2,27): + 1 started(o3,0,27) + 1 started(o3,1,27) - 1 begun(o2,13) <= 0
 precedence(o3,o2,28): + 1 started(o3,0,28) + 1 started(o3,1,28) - 1 begun(o2,14) <= 0
 precedence(o3,o2,29): + 1 started(o3,0,29) + 1 started(o3,1,29) - 1 begun(o2,15) <= 0
 precedence(o3,o2,30): + 1 started(o3,0,30) + 1 started(o3,1,30) - 1 begun(o2,16) <= 0
 precedence(o3,o2,31): + 1 started(o3,0,31) + 1 started(o3,1,31) - 1 begun(o2,17) <= 0
 precedence(o3,o2,32): + 1 started(o3,0,32) + 1 started(o3,1,32) - 1 begun(o2,18) <= 0
 precedence(o3,o2,33): + 1 started(o3,0,33) + 1 started(o3,1,33) - 1 begun(o2,19) <= 0
 precedence(o3,o2,34): + 1 started(o3,0,34) + 1 started(o3,1,34) - 1 begun(o2,20) <= 0
 precedence(o3,o2,35): + 1 started(o3,0,35) + 1 started(o3,1,35) - 1 begun(o2,21) <= 0
 precedence(o3,o2,36): + 1 started(o3,0,36) + 1 started(o3,1,36) - 1 begun(o2,22) <= 0
 precedence(o3,o2,37): + 1 started(o3,0,37) + 1 started(o3,1,37) - 1 begun(o2,23) <= 0
 precedence(o3,o2,38): + 1 started(o3,0,38) + 1 started(o3,1,38) - 1 begun(o2,24) <= 0
 precedence(o3,o2,39): + 1 started(o3,0,39) + 1 started(o3,1,39) - 1 begun(o2,25) <= 0
 precedence(o3,o2,40): + 1 started(o3,0,40) + 1 started(o3,1,40) - 1 begun(o2,26) <= 0
 precedence(o3,o2,41): + 1 started(o3,0,41) + 1 started(o3,1,41) - 1 begun(o2,27) <= 0
 precedence(o3,o2,42): + 1 started(o3,0,42) + 1 started(o3,1,42) - 1 begun(o2,28) <= 0
 precedence(o3,o2,43): + 1 started(o3,0,43) + 1 started(o3,1,43) - 1 begun(o2,29) <= 0
 precedence(o3,o2,44): + 1 started(o3,0,44) + 1 started(o3,1,44) - 1 begun(o2,30) <= 0
 precedence(o3,o2,45): + 1 started(o3,0,45) + 1 started(o3,1,45) - 1 begun(o2,31) <= 0
 precedence(o3,o2,46): + 1 started(o3,0,46) + 1 started(o3,1,46) - 1 begun(o2,32) <= 0
 precedence(o3,o2,47): + 1 started(o3,0,47) + 1 started(o3,1,47) - 1 begun(o2,33) <= 0
 precedence(o3,o2,48): + 1 started(o3,0,48) + 1 started(o3,1,48) - 1 begun(o2,34) <= 0
 precedence(o3,o2,49): + 1 started(o3,0,49) + 1 started(o3,1,49) - 1 begun(o2,35) <= 0
 precedence(o3,o2,50): + 1 started(o3,0,50) + 1 started(o3,1,50) - 1 begun(o2,36) <= 0
 transport(o3,o2,0,14): - 1 started(o2,0,0) + 1 started(o3,0,14) <= 0
 transport(o3,o2,0,15): - 1 started(o2,0,1) + 1 started(o3,0,15) <= 0
 transport(o3,o2,0,16): - 1 started(o2,0,2) + 1 started(o3,0,16) <= 0
 transport(o3,o2,0,17): - 1 started(o2,0,3) + 1 started(o3,0,17) <= 0
 transport(o3,o2,0,18): - 1 started(o2,0,4) + 1 started(o3,0,18) <= 0
 transport(o3,o2,0,19): - 1 started(o2,0,5) + 1 started(o3,0,19) <= 0
 transport(o3,o2,0,20): - 1 started(o2,0,6) - 1 started(o2,1,0) + 1 started(o3,0,20) <= 0
 transport(o3,o2,0,21): - 1 started(o2,0,7) - 1 started(o2,1,1) + 1 started(o3,0,21) <= 0
 transport(o3,o2,0,22): - 1 started(o2,0,8) - 1 started(o2,1,2) + 1 started(o3,0,22) <= 0
 transport(o3,o2,0,23): - 1 started(o2,0,9) - 1 started(o2,1,3) + 1 started(o3,0,23) <= 0
 transport(o3,o2,0,24): - 1 started(o2,0,10) - 1 started(o2,1,4) + 1 started(o3,0,24) <= 0
 transport(o3,o2,0,25): - 1 started(o2,0,11) - 1 started(o2,1,5) + 1 started(o3,0,25) <= 0
 transport(o3,o2,0,26): - 1 started(o2,0,12) - 1 started(o2,1,6) + 1 started(o3,0,26) <= 0
 transport(o3,o2,0,27): - 1 started(o2,0,13) - 1 started(o2,1,7) + 1 started(o3,0,27) <= 0
 transport(o3,o2,0,28): - 1 started(o2,0,14) - 1 started(o2,1,8) + 1 started(o3,0,28) <= 0
 transport(o3,o2,0,29): - 1 started(o2,0,15) - 1 started(o2,1,9) + 1 started(o3,0,29) <= 0
 transport(o3,o2,0,30): - 1 started(o2,0,16) - 1 started(o2,1,10) + 1 started(o3,0,30) <= 0
 transport(o3,o2,0,31): - 1 started(o2,0,17) - 1 started(o2,1,11) + 1 started(o3,0,31) <= 0
 transport(o3,o2,0,32): - 1 started(o2,0,18) - 1 started(o2,1,12) + 1 started(o3,0,32) <= 0
 transport(o3,o2,0,33): - 1 started(o2,0,19) - 1 started(o2,1,13) + 1 started(o3,0,33) <= 0
 transport(o3,o2,0,34): - 1 started(o2,0,20) - 1 started(o2,1,14) + 1 started(o3,0,34) <= 0
 transport(o3,o2,0,35): - 1 started(o2,0,21) - 1 started(o2,1,15) + 1 started(o3,0,35) <= 0
 transport(o3,o2,0,36): - 1 started(o2,0,22) - 1 started(o2,1,16) + 1 started(o3,0,36) <= 0
 transport(o3,o2,0,37): - 1 started(o2,0,23) - 1 started(o2,1,17) + 1 started(o3,0,37) <= 0
 transport(o3,o2,0,38): - 1 started(o2,0,24) - 1 started(o2,1,18) + 1 started(o3,0,38) <= 0
 transport(o3,o2,0,39): - 1 started(o2,0,25) - 1 started(o2,1,19) + 1 started(o3,0,39) <= 0
 transport(o3,o2,0,40): - 1 started(o2,0,26) - 1 started(o2,1,20) + 1 started(o3,0,40) <= 0
 transport(o3,o2,0,41): - 1 started(o2,0,27) - 1 started(o2,1,21) + 1 started(o3,0,41) <= 0
 transport(o3,o2,0,42): - 1 started(o2,0,28) - 1 started(o2,1,22) + 1 started(o3,0,42) <= 0
 transport(o3,o2,0,43): - 1 started(o2,0,29) - 1 started(o2,1,23) + 1 started(o3,0,43) <= 0
 transport(o3,o2,0,44): - 1 started(o2,0,30) - 1 started(o2,1,24) + 1 started(o3,0,44) <= 0
 transport(o3,o2,0,45): - 1 started(o2,0,31) - 1 started(o2,1,25) + 1 started(o3,0,45) <= 0
 transport(o3,o2,0,46): - 1 started(o2,0,32) - 1 started(o2,1,26) + 1 started(o3,0,46) <= 0
 transport(o3,o2,0,47): - 1 started(o2,0,33) - 1 started(o2,1,27) + 1 started(o3,0,47) <= 0
 transport(o3,o2,0,48): - 1 started(o2,0,34) - 1 started(o2,1,28) + 1 started(o3,0,48) <= 0
 transport(o3,o2,0,49): - 1 started(o2,0,35) - 1 started(o2,1,29) + 1 started(o3,0,49) <= 0
 transport(o3,o2,0,50): - 1 started(o2,0,36) - 1 started(o2,1,30) + 1 started(o3,0,50) <= 0
 transport(o3,o2,1,14): - 1 started(o2,1,0) + 1 started(o3,1,14) <= 0
 transport(o3,o2,1,15): - 1 started(o2,1,1) + 1 started(o3,1,15) <= 0
 transport(o3,o2,1,16): - 1 started(o2,1,2) + 1 started(o3,1,16) <= 0
 transport(o3,o2,1,17): - 1 started(o2,1,3) + 1 started(o3,1,17) <= 0
 transport(o3,o2,1,18): - 1 started(o2,1,4) + 1 started(o3,1,18) <= 0
 transport(o3,o2,1,19): - 1 started(o2,1,5) + 1 started(o3,1,19) <= 0
 transport(o3,o2,1,20): - 1 started(o2,0,0) - 1 started(o2,1,6) + 1 started(o3,1,20) <= 0
 transport(o3,o2,1,21): - 1 started(o2,0,1) - 1 started(o2,1,7) + 1 started(o3,1,21) <= 0
 transport(o3,o2,1,22): - 1 started(o2,0,2) - 1 started(o2,1,8) + 1 started(o3,1,22) <= 0
 transport(o3,o2,1,23): - 1 started(o2,0,3) - 1 started(o2,1,9) + 1 started(o3,1,23) <= 0
 transport(o3,o2,1,24): - 1 started(o2,0,4) - 1 started(o2,1,10) + 1 started(o3,1,24) <= 0
 transport(o3,o2,1,25): - 1 started(o2,0,5) - 1 started(o2,1,11) + 1 started(o3,1,25) <= 0
 transport(o3,o2,1,26): - 1 started(o2,0,6) - 1 started(o2,1,12) + 1 started(o3,1,26) <= 0
 transport(o3,o2,1,27): - 1 started(o2,0,7) - 1 started(o2,1,13) + 1 started(o3,1,27) <= 0
 transport(o3,o2,1,28): - 1 started(o2,0,8) - 1 started(o2,1,14) + 1 started(o3,1,28) <= 0
 transport(o3,o2,1,29): - 1 started(o2,0,9) - 1 started(o2,1,15) + 1 started(o3,1,29) <= 0
 transport(o3,o2,1,30): - 1 started(o2,0,10) - 1 started(o2,1,16) + 1 started(o3,1,30) <= 0
 transport(o3,o2,1,31): - 1 started(o2,0,11) - 1 started(o2,1,17) + 1 started(o3,1,31) <= 0
 transport(o3,o2,1,32): - 1 started(o2,0,12) - 1 started(o2,1,18) + 1 started(o3,1,32) <= 0
 transport(o3,o2,1,33): - 1 started(o2,0,13) - 1 started(o2,1,19) + 1 started(o3,1,33) <= 0
 transport(o3,o2,1,34): - 1 started(o2,0,14) - 1 started(o2,1,20) + 1 started(o3,1,34) <= 0
 transport(o3,o2,1,35): - 1 started(o2,0,15) - 1 started(o2,1,21) + 1 started(o3,1,35) <= 0
 transport(o3,o2,1,36): - 1 started(o2,0,16) - 1 started(o2,1,22) + 1 started(o3,1,36) <= 0
 transport(o3,o2,1,37): - 1 started(o2,0,17) - 1 started(o2,1,23) + 1 started(o3,1,37) <= 0
 transport(o3,o2,1,38): - 1 started(o2,0,18) - 1 started(o2,1,24) + 1 started(o3,1,38) <= 0
 transport(o3,o2,1,39): - 1 started(o2,0,19) - 1 started(o2,1,25) + 1 started(o3,1,39) <= 0
 transport(o3,o2,1,40): - 1 started(o2,0,20) - 1 started(o2,1,26) + 1 started(o3,1,40) <= 0
 transport(o3,o2,1,41): - 1 started(o2,0,21) - 1 started(o2,1,27) + 1 started(o3,1,41) <= 0
 transport(o3,o2,1,42): - 1 started(o2,0,22) - 1 started(o2,1,28) + 1 started(o3,1,42) <= 0
 transport(o3,o2,1,43): - 1 started(o2,0,23) - 1 started(o2,1,29) + 1 started(o3,1,43) <= 0
 transport(o3,o2,1,44): - 1 started(o2,0,24) - 1 started(o2,1,30) + 1 started(o3,1,44) <= 0
 transport(o3,o2,1,45): - 1 started(o2,0,25) - 1 started(o2,1,31) + 1 started(o3,1,45) <= 0
 transport(o3,o2,1,46): - 1 started(o2,0,26) - 1 started(o2,1,32) + 1 started(o3,1,46) <= 0
 transport(o3,o2,1,47): - 1 started(o2,0,27) - 1 started(o2,1,33) + 1 started(o3,1,47) <= 0
 transport(o3,o2,1,48): - 1 started(o2,0,28) - 1 started(o2,1,34) + 1 started(o3,1,48) <= 0
 transport(o3,o2,1,49): - 1 started(o2,0,29) - 1 started(o2,1,35) + 1 started(o3,1,49) <= 0
 transport(o3,o2,1,50): - 1 started(o2,0,30) - 1 started(o2,1,36) + 1 started(o3,1,50) <= 0
 stays_started(o6,0,14): + 1 started(o6,0,14) - 1 started(o6,0,15) <= 0
 stays_started(o6,0,15): + 1 started(o6,0,15) - 1 started(o6,0,16) <= 0
 stays_started(o6,0,16): + 1 started(o6,0,16) - 1 started(o6,0,17) <= 0
 stays_started(o6,0,17): + 1 started(o6,0,17) - 1 started(o6,0,18) <= 0
 stays_started(o6,0,18): + 1 started(o6,0,18) - 1 started(o6,0,19) <= 0
 stays_started(o6,0,19): + 1 started(o6,0,19) - 1 started(o6,0,20) <= 0
 stays_started(o6,0,20): + 1 started(o6,0,20) - 1 started(o6,0,21) <= 0
 stays_started(o6,0,21): + 1 started(o6,0,21) - 1 started(o6,0,22) <= 0
 stays_started(o6,0,22): + 1 started(o6,0,22) - 1 started(o6,0,23) <= 0
 stays_started(o6,0,23): + 1 started(o6,0,23) - 1 started(o6,0,24) <= 0
 stays_started(o6,0,24): + 1 started(o6,0,24) - 1 started(o6,0,25) <= 0
 stays_started(o6,0,25): + 1 started(o6,0,25) - 1 started(o6,0,26) <= 0
 stays_started(o6,0,26): + 1 started(o6,0,26) - 1 started(o6,0,27) <= 0
 stays_started(o6,0,27): + 1 started(o6,0,27) - 1 started(o6,0,28) <= 0
 stays_started(o6,0,28): + 1 started(o6,0,28) - 1 started(o6,0,29) <= 0
 stays_started(o6,0,29): + 1 started(o6,0,29) - 1 started(o6,0,30) <= 0
 stays_started(o6,0,30): + 1 started(o6,0,30) - 1 started(o6,0,31) <= 0
 stays_started(o6,0,31): + 1 started(o6,0,31) - 1 started(o6,0,32) <= 0
 stays_started(o6,0,32): + 1 started(o6,0,32) - 1 started(o6,0,33) <= 0
 stays_started(o6,0,33): + 1 started(o6,0,33) - 1 started(o6,0,34) <= 0
 stays_started(o6,0,34): + 1 started(o6,0,34) - 1 started(o6,0,35) <= 0
 stays_started(o6,0,35): + 1 started(o6,0,35) - 1 started(o6,0,36) <= 0
 stays_started(o6,0,36): + 1 started(o6,0,36) - 1 started(o6,0,37) <= 0
 stays_started(o6,0,37): + 1 started(o6,0,37) - 1 started(o6,0,38) <= 0
 stays_started(o6,0,38): + 1 started(o6,0,38) - 1 started(o6,0,39) <= 0
 stays_started(o6,0,39): + 1 started(o6,0,39) - 1 started(o6,0,40) <= 0
 stays_started(o6,0,40): + 1 started(o6,0,40) - 1 started(o6,0,41) <= 0
 stays_started(o6,0,41): + 1 started(o6,0,41) - 1 started(o6,0,42) <= 0
 stays_started(o6,0,42): + 1 started(o6,0,42) - 1 started(o6,0,43) <= 0
 stays_started(o6,0,43): + 1 started(o6,0,43) - 1 started(o6,0,44) <= 0
 stays_started(o6,0,44): + 1 started(o6,0,44) - 1 started(o6,0,45) <= 0
 stays_started(o6,0,45): + 1 started(o6,0,45) - 1 started(o6,0,46) <= 0
 stays_started(o6,0,46): + 1 started(o6,0,46) - 1 started(o6,0,47) <= 0
 stays_started(o6,0,47): + 1 started(o6,0,47) - 1 started(o6,0,48) <= 0
 stays_started(o6,0,48): + 1 started(o6,0,48) - 1 started(o6,0,49) <= 0
 stays_started(o6,0,49): + 1 started(o6,0,49) - 1 started(o6,0,50) <= 0
 stays_started(o6,0,50): + 1 started(o6,0,50) - 1 started(o6,0,51) <= 0
 stays_started(o6,0,51): + 1 started(o6,0,51) - 1 started(o6,0,52) <= 0
 stays_started(o6,0,52): + 1 started(o6,0,52) - 1 started(o6,0,53) <= 0
 stays_started(o6,0,53): + 1 started(o6,0,53) - 1 started(o6,0,54) <= 0
 stays_started(o6,0,54): + 1 started(o6,0,54) - 1 started(o6,0,55) <= 0
 stays_started(o6,0,55): + 1 started(o6,0,55) - 1 started(o6,0,56) <= 0
 stays_started(o6,0,56): + 1 started(o6,0,56) - 1 started(o6,0,57) <= 0
 stays_started(o6,0,57): + 1 started(o6,0,57) - 1 started(o6,0,58) <= 0
 stays_started(o6,0,58): + 1 started(o6,0,58) - 1 started(o6,0,59) <= 0
 stays_started(o6,0,59): + 1 started(o6,0,59) - 1 started(o6,0,60) <= 0
 stays_started(o6,0,60): + 1 started(o6,0,60) - 1 started(o6,0,61) <= 0
 stays_started(o6,0,61): + 1 started(o6,0,61) - 1 started(o6,0,62) <= 0
 stays_started(o6,0,62): + 1 started(o6,0,62) - 1 started(o6,0,63) <= 0
 stays_started(o6,0,63): + 1 started(o6,0,63) - 1 started(o6,0,64) <= 0
 stays_started(o6,1,14): + 1 started(o6,1,14) - 1 started(o6,1,15) <= 0
 stays_started(o6,1,15): + 1 started(o6,1,15) - 1 started(o6,1,16) <= 0
 stays_started(o6,1,16): + 1 started(o6,1,16) - 1 started(o6,1,17) <= 0
 stays_started(o6,1,17): + 1 started(o6,1,17) - 1 started(o6,1,18) <= 0
 stays_started(o6,1,18): + 1 started(o6,1,18) - 1 started(o6,1,19) <= 0
 stays_started(o6,1,19): + 1 started(o6,1,19) - 1 started(o6,1,20) <= 0
 stays_started(o6,1,20): + 1 started(o6,1,20) - 1 started(o6,1,21) <= 0
 stays_started(o6,1,21): + 1 started(o6,1,21) - 1 started(o6,1,22) <= 0
 stays_started(o6,1,22): + 1 started(o6,1,22) - 1 started(o6,1,23) <= 0
 stays_started(o6,1,23): + 1 started(o6,1,23) - 1 started(o6,1,24) <= 0
 stays_started(o6,1,24): + 1 started(o6,1,24) - 1 started(o6,1,25) <= 0
 stays_started(o6,1,25): + 1 started(o6,1,25) - 1 started(o6,1,26) <= 0
 stays_started(o6,1,26): + 1 started(o6,1,26) - 1 started(o6,1,27) <= 0
 stays_started(o6,1,27): + 1 started(o6,1,27) - 1 started(o6,1,28) <= 0
 stays_started(o6,1,28): + 1 started(o6,1,28) - 1 started(o6,1,29) <= 0
 stays_started(o6,1,29): + 1 started(o6,1,29) - 1 started(o6,1,30) <= 0
 stays_started(o6,1,30): + 1 started(o6,1,30) - 1 started(o6,1,31) <= 0
 stays_started(o6,1,31): + 1 started(o6,1,31) - 1 started(o6,1,32) <= 0
 stays_started(o6,1,32): + 1 started(o6,1,32) - 1 started(o6,1,33) <= 0
 stays_started(o6,1,33): + 1 started(o6,1,33) - 1 started(o6,1,34) <= 0
 stays_started(o6,1,34): + 1 started(o6,1,34) - 1 started(o6,1,35) <= 0
 stays_started(o6,1,35): + 1 started(o6,1,35) - 1 started(o6,1,36) <= 0
 stays_started(o6,1,36): + 1 started(o6,1,36) - 1 started(o6,1,37) <= 0
 stays_started(o6,1,37): + 1 started(o6,1,37) - 1 started(o6,1,38) <= 0
 stays_started(o6,1,38): + 1 started(o6,1,38) - 1 started(o6,1,39) <= 0
 stays_started(o6,1,39): + 1 started(o6,1,39) - 1 started(o6,1,40) <= 0
 stays_started(o6,1,40): + 1 started(o6,1,40) - 1 started(o6,1,41) <= 0
 stays_started(o6,1,41): + 1 started(o6,1,41) - 1 started(o6,1,42) <= 0
 stays_started(o6,1,42): + 1 started(o6,1,42) - 1 started(o6,1,43) <= 0
 stays_started(o6,1,43): + 1 started(o6,1,43) - 1 started(o6,1,44) <= 0
 stays_started(o6,1,44): + 1 started(o6,1,44) - 1 started(o6,1,45) <= 0
 stays_started(o6,1,45): + 1 started(o6,1,45) - 1 started(o6,1,46) <= 0
 stays_started(o6,1,46): + 1 started(o6,1,46) - 1 started(o6,1,47) <= 0
 stays_started(o6,1,47): + 1 started(o6,1,47) - 1 started(o6,1,48) <= 0
 stays_started(o6,1,48): + 1 started(o6,1,48) - 1 started(o6,1,49) <= 0
 stays_started(o6,1,49): + 1 started(o6,1,49) - 1 started(o6,1,50) <= 0
 stays_started(o6,1,50): + 1 started(o6,1,50) - 1 started(o6,1,51) <= 0
 stays_started(o6,1,51): + 1 started(o6,1,51) - 1 started(o6,1,52) <= 0
 stays_started(o6,1,52): + 1 started(o6,1,52) - 1 started(o6,1,53) <= 0
 stays_started(o6,1,53): + 1 started(o6,1,53) - 1 started(o6,1,54) <= 0
 stays_started(o6,1,54): + 1 started(o6,1,54) - 1 started(o6,1,55) <= 0
 stays_started(o6,1,55): + 1 started(o6,1,55) - 1 started(o6,1,56) <= 0
 stays_started(o6,1,56): + 1 started(o6,1,56) - 1 started(o6,1,57) <= 0
 stays_started(o6,1,57): + 1 started(o6,1,57) - 1 started(o6,1,58) <= 0
 stays_started(o6,1,58): + 1 started(o6,1,58) - 1 started(o6,1,59) <= 0
 stays_started(o6,1,59): + 1 started(o6,1,59) - 1 started(o6,1,60) <= 0
 stays_started(o6,1,60): + 1 started(o6,1,60) - 1 started(o6,1,61) <= 0
 stays_started(o6,1,61): + 1 started(o6,1,61) - 1 started(o6,1,62) <= 0
 stays_started(o6,1,62): + 1 started(o6,1,62) - 1 started(o6,1,63) <= 0
 stays_started(o6,1,63): + 1 started(o6,1,63) - 1 started(o6,1,64) <= 0
 stays_started(o6,1,64): + 1 started(o6,1,64) - 1 started(o6,1,65) <= 0
 stays_started(o6,1,65): + 1 started(o6,1,65) - 1 started(o6,1,66) <= 0
 stays_started(o6,1,66): + 1 started(o6,1,66) - 1 started(o6,1,67) <= 0
 stays_started(o6,1,67): + 1 started(o6,1,67) - 1 started(o6,1,68) <= 0
 stays_started(o6,1,68): + 1 started(o6,1,68) - 1 started(o6,1,69) <= 0
 stays_started(o6,1,69): + 1 started(o6,1,69) - 1 started(o6,1,70) <= 0
 stays_started(o6,1,70): + 1 started(o6,1,70) - 1 started(o6,1,71) <= 0
 copy_limit(o6): + 1 started(o6,0,64) + 1 started(o6,1,71) <= 1
 precedence(o6,o2,14): + 1 started(o6,0,14) + 1 started(o6,1,14) - 1 begun(o2,0) <= 0
 precedence(o6,o2,15): + 1 started(o6,0,15) + 1 started(o6,1,15) - 1 begun(o2,1) <= 0
 precedence(o6,o2,16): + 1 started(o6,0,16) + 1 started(o6,1,16) - 1 begun(o2,2) <= 0
 precedence(o6,o2,17): + 1 started(o6,0,17) + 1 started(o6,1,17) - 1 begun(o2,3) <= 0
 precedence(o6,o2,18): + 1 started(o6,0,18) + 1 started(o6,1,18) - 1 begun(o2,4) <= 0
 precedence(o6,o2,19): + 1 started(o6,0,19) + 1 started(o6,1,19) - 1 begun(o2,5) <= 0
 precedence(o6,o2,20): + 1 started(o6,0,20) + 1 started(o6,1,20) - 1 begun(o2,6) <= 0
 precedence(o6,o2,21): + 1 started(o6,0,21) + 1 started(o6,1,21) - 1 begun(o2,7) <= 0
 precedence(o6,o2,22): + 1 started(o6,0,22) + 1 started(o6,1,22) - 1 begun(o2,8) <= 0
 precedence(o6,o2,23): + 1 started(o6,0,23) + 1 started(o6,1,23) - 1 begun(o2,9) <= 0
 precedence(o6,o2,24): + 1 started(o6,0,24) + 1 started(o6,1,24) - 1 begun(o2,10) <= 0
 precedence(o6,o2,25): + 1 started(o6,0,25) + 1 started(o6,1,25) - 1 begun(o2,11) <= 0
 precedence(o6,o2,26): + 1 started(o6,0,26) + 1 started(o6,1,26) - 1 begun(o2,12) <= 0
 precedence(o6,o2,27): + 1 started(o6,0,27) + 1 started(o6,1,27) - 1 begun(o2,13) <= 0
 precedence(o6,o2,28): + 1 started(o6,0,28) + 1 started(o6,1,28) - 1 begun(o2,14) <= 0
 precedence(o6,o2,29): + 1 started(o6,0,29) + 1 started(o6,1,29) - 1 begun(o2,15) <= 0
 precedence(o6,o2,30): + 1 started(o6,0,30) + 1 started(o6,1,30) - 1 begun(o2,16) <= 0
 precedence(o6,o2,31): + 1 started(o6,0,31) + 1 started(o6,1,31) - 1 begun(o2,17) <= 0
 precedence(o6,o2,32): + 1 started(o6,0,32) + 1 started(o6,1,32) - 1 begun(o2,18) <= 0
 precedence(o6,o2,33): + 1 started(o6,0,33) + 1 started(o6,1,33) - 1 begun(o2,19) <= 0
 precedence(o6,o2,34): + 1 started(o6,0,34) + 1 started(o6,1,34) - 1 begun(o2,20) <= 0
 precedence(o6,o2,35): + 1 started(o6,0,35) + 1 started(o6,1,35) - 1 begun(o2,21) <= 0
 precedence(o6,o2,36): + 1 started(o6,0,36) + 1 started(o6,1,36) - 1 begun(o2,22) <= 0
 precedence(o6,o2,37): + 1 started(o6,0,37) + 1 started(o6,1,37) - 1 begun(o2,23) <= 0
 precedence(o6,o2,38): + 1 started(o6,0,38) + 1 started(o6,1,38) - 1 begun(o2,24) <= 0
 precedence(o6,o2,39): + 1 started(o6,0,39) + 1 started(o6,1,39) - 1 begun(o2,25) <= 0
 precedence(o6,o2,40): + 1 started(o6,0,40) + 1 started(o6,1,40) - 1 begun(o2,26) <= 0
 precedence(o6,o2,41): + 1 started(o6,0,41) + 1 started(o6,1,41) - 1 begun(o2,27) <= 0
 precedence(o6,o2,42): + 1 started(o6,0,42) + 1 started(o6,1,42) - 1 begun(o2,28) <= 0
 precedence(o6,o2,43): + 1 started(o6,0,43) + 1 started(o6,1,43) - 1 begun(o2,29) <= 0
 precedence(o6,o2,44): + 1 started(o6,0,44) + 1 started(o6,1,44) - 1 begun(o2,30) <= 0
 precedence(o6,o2,45): + 1 started(o6,0,45) + 1 started(o6,1,45) - 1 begun(o2,31) <= 0
 precedence(o6,o2,46): + 1 started(o6,0,46) + 1 started(o6,1,46) - 1 begun(o2,32) <= 0
 precedence(o6,o2,47): + 1 started(o6,0,47) + 1 started(o6,1,47) - 1 begun(o2,33) <= 0
 precedence(o6,o2,48): + 1 started(o6,0,48) + 1 started(o6,1,48) - 1 begun(o2,34) <= 0
 precedence(o6,o2,49): + 1 started(o6,0,49) + 1 started(o6,1,49) - 1 begun(o2,35) <= 0
 precedence(o6,o2,50): + 1 started(o6,0,50) + 1 started(o6,1,50) - 1 begun(o2,36) <= 0
 precedence(o6,o2,51): + 1 started(o6,0,51) + 1 started(o6,1,51) - 1 begun(o2,37) <= 0
 precedence(o6,o2,52): + 1 started(o6,0,52) + 1 started(o6,1,52) - 1 begun(o2,38) <= 0
 precedence(o6,o2,53): + 1 started(o6,0,53) + 1 started(o6,1,53) - 1 begun(o2,39) <= 0
 precedence(o6,o2,54): + 1 started(o6,0,54) + 1 started(o6,1,54) - 1 begun(o2,40) <= 0
 precedence(o6,o2,55): + 1 started(o6,0,55) + 1 started(o6,1,55) - 1 begun(o2,41) <= 0
 precedence(o6,o2,56): + 1 started(o6,0,56) + 1 started(o6,1,56) - 1 begun(o2,42) <= 0
 precedence(o6,o2,57): + 1 started(o6,0,57) + 1 started(o6,1,57) - 1 begun(o2,43) <= 0
 precedence(o6,o2,58): + 1 started(o6,0,58) + 1 started(o6,1,58) - 1 begun(o2,44) <= 0
 precedence(o6,o2,59): + 1 started(o6,0,59) + 1 started(o6,1,59) - 1 begun(o2,45) <= 0
 precedence(o6,o2,60): + 1 started(o6,0,60) + 1 started(o6,1,60) - 1 begun(o2,46) <= 0
 precedence(o6,o2,61): + 1 started(o6,0,61) + 1 started(o6,1,61) - 1 begun(o2,47) <= 0
 precedence(o6,o2,62): + 1 started(o6,0,62) + 1 started(o6,1,62) - 1 begun(o2,48) <= 0
 precedence(o6,o2,63): + 1 started(o6,0,63) + 1 started(o6,1,63) - 1 begun(o2,49) <= 0
 precedence(o6,o2,64): + 1 started(o6,0,64) + 1 started(o6,1,64) - 1 begun(o2,50) <= 0
 precedence(o6,o2,65): + 1 started(o6,0,64) + 1 started(o6,1,65) - 1 begun(o2,51) <= 0
 precedence(o6,o2,66): + 1 started(o6,0,64) + 1 started(o6,1,66) - 1 begun(o2,52) <= 0
 precedence(o6,o2,67): + 1 started(o6,0,64) + 1 started(o6,1,67) - 1 begun(o2,53) <= 0
 precedence(o6,o2,68): + 1 started(o6,0,64) + 1 started(o6,1,68) - 1 begun(o2,54) <= 0
 precedence(o6,o2,69): + 1 started(o6,0,64) + 1 started(o6,1,69) - 1 begun(o2,55) <= 0
 precedence(o6,o2,70): + 1 started(o6,0,64) + 1 started(o6,1,70) - 1 begun(o2,56) <= 0
 precedence(o6,o2,71): + 1 started(o6,0,64) + 1 started(o6,1,71) - 1 begun(o2,57) <= 0
 transport(o6,o2,0,14): - 1 started(o2,0,0) + 1 started(o6,0,14) <= 0
 transport(o6,o2,0,15): - 1 started(o2,0,1) + 1 started(o6,0,15) <= 0
 transport(o6,o2,0,16): - 1 started(o2,0,2) + 1 started(o6,0,16) <= 0
 transport(o6,o2,0,17): - 1 started(o2,0,3) + 1 started(o6,0,17) <= 0
 transport(o6,o2,0,18): - 1 started(o2,0,4) + 1 started(o6,0,18) <= 0
 transport(o6,o2,0,19): - 1 started(o2,0,5) + 1 started(o6,0,19) <= 0
 transport(o6,o2,0,20): - 1 started(o2,0,6) - 1 started(o2,1,0) + 1 started(o6,0,20) <= 0
 transport(o6,o2,0,21): - 1 started(o2,0,7) - 1 started(o2,1,1) + 1 started(o6,0,21) <= 0
 transport(o6,o2,0,22): - 1 started(o2,0,8) - 1 started(o2,1,2) + 1 started(o6,0,22) <= 0
 transport(o6,o2,0,23): - 1 started(o2,0,9) - 1 started(o2,1,3) + 1 started(o6,0,23) <= 0
 transport(o6,o2,0,24): - 1 started(o2,0,10) - 1 started(o2,1,4) + 1 started(o6,0,24) <= 0
 transport(o6,o2,0,25): - 1 started(o2,0,11) - 1 started(o2,1,5) + 1 started(o6,0,25) <= 0
 transport(o6,o2,0,26): - 1 started(o2,0,12) - 1 started(o2,1,6) + 1 started(o6,0,26) <= 0
 transport(o6,o2,0,27): - 1 started(o2,0,13) - 1 started(o2,1,7) + 1 started(o6,0,27) <= 0
 transport(o6,o2,0,28): - 1 started(o2,0,14) - 1 started(o2,1,8) + 1 started(o6,0,28) <= 0
 transport(o6,o2,0,29): - 1 started(o2,0,15) - 1 started(o2,1,9) + 1 started(o6,0,29) <= 0
 transport(o6,o2,0,30): - 1 started(o2,0,16) - 1 started(o2,1,10) + 1 started(o6,0,30) <= 0
 transport(o6,o2,0,31): - 1 started(o2,0,17) - 1 started(o2,1,11) + 1 started(o6,0,31) <= 0
 transport(o6,o2,0,32): - 1 started(o2,0,18) - 1 started(o2,1,12) + 1 started(o6,0,32) <= 0
 transport(o6,o2,0,33): - 1 started(o2,0,19) - 1 started(o2,1,13) + 1 started(o6,0,33) <= 0
 transport(o6,o2,0,34): - 1 started(o2,0,20) - 1 started(o2,1,14) + 1 started(o6,0,34) <= 0
 transport(o6,o2,0,35): - 1 started(o2,0,21) - 1 started(o2,1,15) + 1 started(o6,0,35) <= 0
 transport(o6,o2,0,36): - 1 started(o2,0,22) - 1 started(o2,1,16) + 1 started(o6,0,36) <= 0
 transport(o6,o2,0,37): - 1 started(o2,0,23) - 1 started(o2,1,17) + 1 started(o6,0,37) <= 0
 transport(o6,o2,0,38): - 1 started(o2,0,24) - 1 started(o2,1,18) + 1 started(o6,0,38) <= 0
 transport(o6,o2,0,39): - 1 started(o2,0,25) - 1 started(o2,1,19) + 1 started(o6,0,39) <= 0
 transport(o6,o2,0,40): - 1 started(o2,0,26) - 1 started(o2,1,20) + 1 started(o6,0,40) <= 0
 transport(o6,o2,0,41): - 1 started(o2,0,27) - 1 started(o2,1,21) + 1 started(o6,0,41) <= 0
 transport(o6,o2,0,42): - 1 started(o2,0,28) - 1 started(o2,1,22) + 1 started(o6,0,42) <= 0
 transport(o6,o2,0,43): - 1 started(o2,0,29) - 1 started(o2,1,23) + 1 started(o6,0,43) <= 0
 transport(o6,o2,0,44): - 1 started(o2,0,30) - 1 started(o2,1,24) + 1 started(o6,0,44) <= 0
 transport(o6,o2,0,45): - 1 started(o2,0,31) - 1 started(o2,1,25) + 1 started(o6,0,45) <= 0
 transport(o6,o2,0,46): - 1 started(o2,0,32) - 1 started(o2,1,26) + 1 started(o6,0,46) <= 0
 transport(o6,o2,0,47): - 1 started(o2,0,33) - 1 started(o2,1,27) + 1 started(o6,0,47) <= 0
 transport(o6,o2,0,48): - 1 started(o2,0,34) - 1 started(o2,1,28) + 1 started(o6,0,48) <= 0
 transport(o6,o2,0,49): - 1 started(o2,0,35) - 1 started(o2,1,29) + 1 started(o6,0,49) <= 0
 transport(o6,o2,0,50): - 1 started(o2,0,36) - 1 started(o2,1,30) + 1 started(o6,0,50) <= 0
 transport(o6,o2,0,51): - 1 started(o2,0,37) - 1 started(o2,1,31) + 1 started(o6,0,51) <= 0
 transport(o6,o2,0,52): - 1 started(o2,0,38) - 1 started(o2,1,32) + 1 started(o6,0,52) <= 0
 transport(o6,o2,0,53): - 1 started(o2,0,39) - 1 started(o2,1,33) + 1 started(o6,0,53) <= 0
 transport(o6,o2,0,54): - 1 started(o2,0,40) - 1 started(o2,1,34) + 1 started(o6,0,54) <= 0
 transport(o6,o2,0,55): - 1 started(o2,0,41) - 1 started(o2,1,35) + 1 started(o6,0,55) <= 0
 transport(o6,o2,0,56): - 1 started(o2,0,42) - 1 started(o2,1,36) + 1 started(o6,0,56) <= 0
 transport(o6,o2,0,57): - 1 started(o2,0,43) - 1 started(o2,1,37) + 1 started(o6,0,57) <= 0
 transport(o6,o2,0,58): - 1 started(o2,0,44) - 1 started(o2,1,38) + 1 started(o6,0,58) <= 0
 transport(o6,o2,0,59): - 1 started(o2,0,45) - 1 started(o2,1,39) + 1 started(o6,0,59) <= 0
 transport(o6,o2,0,60): - 1 started(o2,0,46) - 1 started(o2,1,40) + 1 started(o6,0,60) <= 0
 transport(o6,o2,0,61): - 1 started(o2,0,47) - 1 started(o2,1,41) + 1 started(o6,0,61) <= 0
 transport(o6,o2,0,62): - 1 started(o2,0,48) - 1 started(o2,1,42) + 1 started(o6,0,62) <= 0
 transport(o6,o2,0,63): - 1 started(o2,0,49) - 1 started(o2,1,43) + 1 started(o6,0,63) <= 0
 transport(o6,o2,0,64): - 1 started(o2,0,50) - 1 started(o2,1,44) + 1 started(o6,0,64) <= 0
 transport(o6,o2,1,14): - 1 started(o2,1,0) + 1 started(o6,1,14) <= 0
 transport(o6,o2,1,15): - 1 started(o2,1,1) + 1 started(o6,1,15) <= 0
 transport(o6,o2,1,16): - 1 started(o2,1,2) + 1 started(o6,1,16) <= 0
 transport(o6,o2,1,17): - 1 started(o2,1,3) + 1 started(o6,1,17) <= 0
 transport(o6,o2,1,18): - 1 started(o2,1,4) + 1 started(o6,1,18) <= 0
 transport(o6,o2,1,19): - 1 started(o2,1,5) + 1 started(o6,1,19) <= 0
 transport(o6,o2,1,20): - 1 started(o2,0,0) - 1 started(o2,1,6) + 1 started(o6,1,20) <= 0
 transport(o6,o2,1,21): - 1 started(o2,0,1) - 1 started(o2,1,7) + 1 started(o6,1,21) <= 0
 transport(o6,o2,1,22): - 1 started(o2,0,2) - 1 started(o2,1,8) + 1 started(o6,1,22) <= 0
 transport(o6,o2,1,23): - 1 started(o2,0,3) - 1 started(o2,1,9) + 1 started(o6,1,23) <= 0
 transport(o6,o2,1,24): - 1 started(o2,0,4) - 1 started(o2,1,10) + 1 started(o6,1,24) <= 0
 transport(o6,o2,1,25): - 1 started(o2,0,5) - 1 started(o2,1,11) + 1 started(o6,1,25) <= 0
 transport(o6,o2,1,26): - 1 started(o2,0,6) - 1 started(o2,1,12) + 1 started(o6,1,26) <= 0
 transport(o6,o2,1,27): - 1 started(o2,0,7) - 1 started(o2,1,13) + 1 started(o6,1,27) <= 0
 transport(o6,o2,1,28): - 1 started(o2,0,8) - 1 started(o2,1,14) + 1 started(o6,1,28) <= 0
 transport(o6,o2,1,29): - 1 started(o2,0,9) - 1 started(o2,1,15) + 1 started(o6,1,29) <= 0
 transport(o6,o2,1,30): - 1 started(o2,0,10) - 1 started(o2,1,16) + 1 started(o6,1,30) <= 0
 transport(o6,o2,1,31): - 1 started(o2,0,11) - 1 started(o2,1,17) + 1 started(o6,1,31) <= 0
 transport(o6,o2,1,32): - 1 started(o2,0,12) - 1 started(o2,1,18) + 1 started(o6,1,32) <= 0
 transport(o6,o2,1,33): - 1 started(o2,0,13) - 1 started(o2,1,19) + 1 started(o6,1,33) <= 0
 transport(o6,o2,1,34): - 1 started(o2,0,14) - 1 started(o2,1,20) + 1 started(o6,1,34) <= 0
 transport(o6,o2,1,35): - 1 started(o2,0,15) - 1 started(o2,1,21) + 1 started(o6,1,35) <= 0
 transport(o6,o2,1,36): - 1 started(o2,0,16) - 1 started(o2,1,22) + 1 started(o6,1,36) <= 0
 transport(o6,o2,1,37): - 1 started(o2,0,17) - 1 started(o2,1,23) + 1 started(o6,1,37) <= 0
 transport(o6,o2,1,38): - 1 started(o2,0,18) - 1 started(o2,1,24) + 1 started(o6,1,38) <= 0
 transport(o6,o2,1,39): - 1 started(o2,0,19) - 1 started(o2,1,25) + 1 started(o6,1,39) <= 0
 transport(o6,o2,1,40): - 1 started(o2,0,20) - 1 started(o2,1,26) + 1 started(o6,1,40) <= 0
 transport(o6,o2,1,41): - 1 started(o2,0,21) - 1 started(o2,1,27) + 1 started(o6,1,41) <= 0
 transport(o6,o2,1,42): - 1 started(o2,0,22) - 1 started(o2,1,28) + 1 started(o6,1,42) <= 0
 transport(o6,o2,1,43): - 1 started(o2,0,23) - 1 started(o2,1,29) + 1 started(o6,1,43) <= 0
 transport(o6,o2,1,44): - 1 started(o2,0,24) - 1 started(o2,1,30) + 1 started(o6,1,44) <= 0
 transport(o6,o2,1,45): - 1 started(o2,0,25) - 1 started(o2,1,31) + 1 started(o6,1,45) <= 0
 transport(o6,o2,1,46): - 1 started(o2,0,26) - 1 started(o2,1,32) + 1 started(o6,1,46) <= 0
 transport(o6,o2,1,47): - 1 started(o2,0,27) - 1 started(o2,1,33) + 1 started(o6,1,47) <= 0
 transport(o6,o2,1,48): - 1 started(o2,0,28) - 1 started(o2,1,34) + 1 started(o6,1,48) <= 0
 transport(o6,o2,1,49): - 1 started(o2,0,29) - 1 started(o2,1,35) + 1 started(o6,1,49) <= 0
 transport(o6,o2,1,50): - 1 started(o2,0,30) - 1 started(o2,1,36) + 1 started(o6,1,50) <= 0
 transport(o6,o2,1,51): - 1 started(o2,0,31) - 1 started(o2,1,37) + 1 started(o6,1,51) <= 0
 transport(o6,o2,1,52): - 1 started(o2,0,32) - 1 started(o2,1,38) + 1 started(o6,1,52) <= 0
 transport(o6,o2,1,53): - 1 started(o2,0,33) - 1 started(o2,1,39) + 1 started(o6,1,53) <= 0
 transport(o6,o2,1,54): - 1 started(o2,0,34) - 1 started(o2,1,40) + 1 started(o6,1,54) <= 0
 transport(o6,o2,1,55): - 1 started(o2,0,35) - 1 started(o2,1,41) + 1 started(o6,1,55) <= 0
 transport(o6,o2,1,56): - 1 started(o2,0,36) - 1 started(o2,1,42) + 1 started(o6,1,56) <= 0
 transport(o6,o2,1,57): - 1 started(o2,0,37) - 1 started(o2,1,43) + 1 started(o6,1,57) <= 0
 transport(o6,o2,1,58): - 1 started(o2,0,38) - 1 started(o2,1,44) + 1 started(o6,1,58) <= 0
 transport(o6,o2,1,59): - 1 started(o2,0,39) - 1 started(o2,1,45) + 1 started(o6,1,59) <= 0
 transport(o6,o2,1,60): - 1 started(o2,0,40) - 1 started(o2,1,46) + 1 started(o6,1,60) <= 0
 transport(o6,o2,1,61): - 1 started(o2,0,41) - 1 started(o2,1,47) + 1 started(o6,1,61) <= 0
 transport(o6,o2,1,62): - 1 started(o2,0,42) - 1 started(o2,1,48) + 1 started(o6,1,62) <= 0
 transport(o6,o2,1,63): - 1 started(o2,0,43) - 1 started(o2,1,49) + 1 started(o6,1,63) <= 0
 transport(o6,o2,1,64): - 1 started(o2,0,44) - 1 started(o2,1,50) + 1 started(o6,1,64) <= 0
 transport(o6,o2,1,65): - 1 started(o2,0,45) - 1 started(o2,1,51) + 1 started(o6,1,65) <= 0
 transport(o6,o2,1,66): - 1 started(o2,0,46) - 1 started(o2,1,52) + 1 started(o6,1,66) <= 0
 transport(o6,o2,1,67): - 1 started(o2,0,47) - 1 started(o2,1,53) + 1 started(o6,1,67) <= 0
 transport(o6,o2,1,68): - 1 started(o2,0,48) - 1 started(o2,1,54) + 1 started(o6,1,68) <= 0
 transport(o6,o2,1,69): - 1 started(o2,0,49) - 1 started(o2,1,55) + 1 started(o6,1,69) <= 0
 transport(o6,o2,1,70): - 1 started(o2,0,50) - 1 started(o2,1,56) + 1 started(o6,1,70) <= 0
 transport(o6,o2,1,71): - 1 started(o2,0,51) - 1 started(o2,1,57) + 1 started(o6,1,71) <= 0
 stays_started(o5,0,24): + 1 started(o5,0,24) - 1 started(o5,0,25) <= 0
 stays_started(o5,0,25): + 1 started(o5,0,25) - 1 started(o5,0,26) <= 0
 stays_started(o5,0,26): + 1 started(o5,0,26) - 1 started(o5,0,27) <= 0
 stays_started(o5,0,27): + 1 started(o5,0,27) - 1 started(o5,0,28) <= 0
 stays_started(o5,0,28): + 1 started(o5,0,28) - 1 started(o5,0,29) <= 0
 stays_started(o5,0,29): + 1 started(o5,0,29) - 1 started(o5,0,30) <= 0
 stays_started(o5,0,30): + 1 started(o5,0,30) - 1 started(o5,0,31) <= 0
 stays_started(o5,0,31): + 1 started(o5,0,31) - 1 started(o5,0,32) <= 0
 stays_started(o5,0,32): + 1 started(o5,0,32) - 1 started(o5,0,33) <= 0
 stays_started(o5,0,33): + 1 started(o5,0,33) - 1 started(o5,0,34) <= 0
 stays_started(o5,0,34): + 1 started(o5,0,34) - 1 started(o5,0,35) <= 0
 stays_started(o5,0,35): + 1 started(o5,0,35) - 1 started(o5,0,36) <= 0
 stays_started(o5,0,36): + 1 started(o5,0,36) - 1 started(o5,0,37) <= 0
 stays_started(o5,0,37): + 1 started(o5,0,37) - 1 started(o5,0,38) <= 0
 stays_started(o5,0,38): + 1 started(o5,0,38) - 1 started(o5,0,39) <= 0
 stays_started(o5,0,39): + 1 started(o5,0,39) - 1 started(o5,0,40) <= 0
 stays_started(o5,0,40): + 1 started(o5,0,40) - 1 started(o5,0,41) <= 0
 stays_started(o5,0,41): + 1 started(o5,0,41) - 1 started(o5,0,42) <= 0
 stays_started(o5,0,42): + 1 started(o5,0,42) - 1 started(o5,0,43) <= 0
 stays_started(o5,0,43): + 1 started(o5,0,43) - 1 started(o5,0,44) <= 0
 stays_started(o5,0,44): + 1 started(o5,0,44) - 1 started(o5,0,45) <= 0
 stays_started(o5,0,45): + 1 started(o5,0,45) - 1 started(o5,0,46) <= 0
 stays_started(o5,0,46): + 1 started(o5,0,46) - 1 started(o5,0,47) <= 0
 stays_started(o5,0,47): + 1 started(o5,0,47) - 1 started(o5,0,48) <= 0
 stays_started(o5,0,48): + 1 started(o5,0,48) - 1 started(o5,0,49) <= 0
 stays_started(o5,0,49): + 1 started(o5,0,49) - 1 started(o5,0,50) <= 0
 stays_started(o5,0,50): + 1 started(o5,0,50) - 1 started(o5,0,51) <= 0
 stays_started(o5,0,51): + 1 started(o5,0,51) - 1 started(o5,0,52) <= 0
 stays_started(o5,0,52): + 1 started(o5,0,52) - 1 started(o5,0,53) <= 0
 stays_started(o5,0,53): + 1 started(o5,0,53) - 1 started(o5,0,54) <= 0
 stays_started(o5,0,54): + 1 started(o5,0,54) - 1 started(o5,0,55) <= 0
 stays_started(o5,0,55): + 1 started(o5,0,55) - 1 started(o5,0,56) <= 0
 stays_started(o5,0,56): + 1 started(o5,0,56) - 1 started(o5,0,57) <= 0
 stays_started(o5,0,57): + 1 started(o5,0,57) - 1 started(o5,0,58) <= 0
 stays_started(o5,1,24): + 1 started(o5,1,24) - 1 started(o5,1,25) <= 0
 stays_started(o5,1,25): + 1 started(o5,1,25) - 1 started(o5,1,26) <= 0
 stays_started(o5,1,26): + 1 started(o5,1,26) - 1 started(o5,1,27) <= 0
 stays_started(o5,1,27): + 1 started(o5,1,27) - 1 started(o5,1,28) <= 0
 stays_started(o5,1,28): + 1 started(o5,1,28) - 1 started(o5,1,29) <= 0
 stays_started(o5,1,29): + 1 started(o5,1,29) - 1 started(o5,1,30) <= 0
 stays_started(o5,1,30): + 1 started(o5,1,30) - 1 started(o5,1,31) <= 0
 stays_started(o5,1,31): + 1 started(o5,1,31) - 1 started(o5,1,32) <= 0
 stays_started(o5,1,32): + 1 started(o5,1,32) - 1 started(o5,1,33) <= 0
 stays_started(o5,1,33): + 1 started(o5,1,33) - 1 started(o5,1,34) <= 0
 stays_started(o5,1,34): + 1 started(o5,1,34) - 1 started(o5,1,35) <= 0
 stays_started(o5,1,35): + 1 started(o5,1,35) - 1 started(o5,1,36) <= 0
 stays_started(o5,1,36): + 1 started(o5,1,36) - 1 started(o5,1,37) <= 0
 stays_started(o5,1,37): + 1 started(o5,1,37) - 1 started(o5,1,38) <= 0
 stays_started(o5,1,38): + 1 started(o5,1,38) - 1 started(o5,1,39) <= 0
 stays_started(o5,1,39): + 1 started(o5,1,39) - 1 started(o5,1,40) <= 0
 stays_started(o5,1,40): + 1 started(o5,1,40) - 1 started(o5,1,41) <= 0
 stays_started(o5,1,41): + 1 started(o5,1,41) - 1 started(o5,1,42) <= 0
 stays_started(o5,1,42): + 1 started(o5,1,42) - 1 started(o5,1,43) <= 0
 stays_started(o5,1,43): + 1 started(o5,1,43) - 1 started(o5,1,44) <= 0
 stays_started(o5,1,44): + 1 started(o5,1,44) - 1 started(o5,1,45) <= 0
 stays_started(o5,1,45): + 1 started(o5,1,45) - 1 started(o5,1,46) <= 0
 stays_started(o5,1,46): + 1 started(o5,1,46) - 1 started(o5,1,47) <= 0
 stays_started(o5,1,47): + 1 started(o5,1,47) - 1 started(o5,1,48) <= 0
 stays_started(o5,1,48): + 1 started(o5,1,48) - 1 started(o5,1,49) <= 0
 stays_started(o5,1,49): + 1 started(o5,1,49) - 1 started(o5,1,50) <= 0
 stays_started(o5,1,50): + 1 started(o5,1,50) - 1 started(o5,1,51) <= 0
 stays_started(o5,1,51): + 1 started(o5,1,51) - 1 started(o5,1,52) <= 0
 stays_started(o5,1,52): + 1 started(o5,1,52) - 1 started(o5,1,53) <= 0
 stays_started(o5,1,53): + 1 started(o5,1,53) - 1 started(o5,1,54) <= 0
 stays_started(o5,1,54): + 1 started(o5,1,54) - 1 started(o5,1,55) <= 0
 stays_started(o5,1,55): + 1 started(o5,1,55) - 1 started(o5,1,56) <= 0
 stays_started(o5,1,56): + 1 started(o5,1,56) - 1 started(o5,1,57) <= 0
 stays_started(o5,1,57): + 1 started(o5,1,57) - 1 started(o5,1,58) <= 0
 stays_started(o5,1,58): + 1 started(o5,1,58) - 1 started(o5,1,59) <= 0
 stays_started(o5,1,59): + 1 started(o5,1,59) - 1 started(o5,1,60) <= 0
 copy_limit(o5): + 1 started(o5,0,58) + 1 started(o5,1,60) <= 1
 precedence(o5,o1,24): - 1 started(o1,0,12) - 1 started(o1,1,12) + 1 started(o5,0,24) + 1 started(o5,1,24) <= 0
 precedence(o5,o1,25): - 1 started(o1,0,13) - 1 started(o1,1,13) + 1 started(o5,0,25) + 1 started(o5,1,25) <= 0
 precedence(o5,o1,26): - 1 started(o1,0,14) - 1 started(o1,1,14) + 1 started(o5,0,26) + 1 started(o5,1,26) <= 0
 precedence(o5,o1,27): - 1 started(o1,0,15) - 1 started(o1,1,15) + 1 started(o5,0,27) + 1 started(o5,1,27) <= 0
 precedence(o5,o1,28): - 1 started(o1,0,16) - 1 started(o1,1,16) + 1 started(o5,0,28) + 1 started(o5,1,28) <= 0
 precedence(o5,o1,29): - 1 started(o1,0,17) - 1 started(o1,1,17) + 1 started(o5,0,29) + 1 started(o5,1,29) <= 0
 precedence(o5,o1,30): - 1 started(o1,0,18) - 1 started(o1,1,18) + 1 started(o5,0,30) + 1 started(o5,1,30) <= 0
 precedence(o5,o1,31): - 1 started(o1,0,19) - 1 started(o1,1,19) + 1 started(o5,0,31) + 1 started(o5,1,31) <= 0
 precedence(o5,o1,32): - 1 started(o1,0,20) - 1 started(o1,1,20) + 1 started(o5,0,32) + 1 started(o5,1,32) <= 0
 precedence(o5,o1,33): - 1 started(o1,0,21) - 1 started(o1,1,21) + 1 started(o5,0,33) + 1 started(o5,1,33) <= 0
 precedence(o5,o1,34): - 1 started(o1,0,22) - 1 started(o1,1,22) + 1 started(o5,0,34) + 1 started(o5,1,34) <= 0
 precedence(o5,o1,35): - 1 started(o1,0,23) - 1 started(o1,1,23) + 1 started(o5,0,35) + 1 started(o5,1,35) <= 0
 precedence(o5,o1,36): - 1 started(o1,0,24) - 1 started(o1,1,24) + 1 started(o5,0,36) + 1 started(o5,1,36) <= 0
 precedence(o5,o1,37): - 1 started(o1,0,25) - 1 started(o1,1,25) + 1 started(o5,0,37) + 1 started(o5,1,37) <= 0
 precedence(o5,o1,38): - 1 started(o1,0,26) - 1 started(o1,1,26) + 1 started(o5,0,38) + 1 started(o5,1,38) <= 0
 precedence(o5,o1,39): - 1 started(o1,0,27) - 1 started(o1,1,27) + 1 started(o5,0,39) + 1 started(o5,1,39) <= 0
 precedence(o5,o1,40): - 1 started(o1,0,28) - 1 started(o1,1,28) + 1 started(o5,0,40) + 1 started(o5,1,40) <= 0
 precedence(o5,o1,41): - 1 started(o1,0,29) - 1 started(o1,1,29) + 1 started(o5,0,41) + 1 started(o5,1,41) <= 0
 precedence(o5,o1,42): - 1 started(o1,0,30) - 1 started(o1,1,30) + 1 started(o5,0,42) + 1 started(o5,1,42) <= 0
 precedence(o5,o1,43): - 1 started(o1,0,31) - 1 started(o1,1,31) + 1 started(o5,0,43) + 1 started(o5,1,43) <= 0
 precedence(o5,o1,44): - 1 started(o1,0,32) - 1 started(o1,1,32) + 1 started(o5,0,44) + 1 started(o5,1,44) <= 0
 precedence(o5,o1,45): - 1 started(o1,0,33) - 1 started(o1,1,33) + 1 started(o5,0,45) + 1 started(o5,1,45) <= 0
 precedence(o5,o1,46): - 1 started(o1,0,34) - 1 started(o1,1,34) + 1 started(o5,0,46) + 1 started(o5,1,46) <= 0
 precedence(o5,o1,47): - 1 started(o1,0,35) - 1 started(o1,1,35) + 1 started(o5,0,47) + 1 started(o5,1,47) <= 0
 precedence(o5,o1,48): - 1 started(o1,0,36) - 1 started(o1,1,36) + 1 started(o5,0,48) + 1 started(o5,1,48) <= 0
 precedence(o5,o1,49): - 1 started(o1,0,37) - 1 started(o1,1,37) + 1 started(o5,0,49) + 1 started(o5,1,49) <= 0
 precedence(o5,o1,50): - 1 started(o1,0,38) - 1 started(o1,1,38) + 1 started(o5,0,50) + 1 started(o5,1,50) <= 0
 precedence(o5,o1,51): - 1 started(o1,0,39) - 1 started(o1,1,39) + 1 started(o5,0,51) + 1 started(o5,1,51) <= 0
 precedence(o5,o1,52): - 1 started(o1,0,40) - 1 started(o1,1,40) + 1 started(o5,0,52) + 1 started(o5,1,52) <= 0
 precedence(o5,o1,53): - 1 started(o1,0,41) - 1 started(o1,1,41) + 1 started(o5,0,53) + 1 started(o5,1,53) <= 0
 precedence(o5,o1,54): - 1 started(o1,0,42) - 1 started(o1,1,42) + 1 started(o5,0,54) + 1 started(o5,1,54) <= 0
 precedence(o5,o1,55): - 1 started(o1,0,43) - 1 started(o1,1,43) + 1 started(o5,0,55) + 1 started(o5,1,55) <= 0
 precedence(o5,o1,56): - 1 started(o1,0,44) - 1 started(o1,1,44) + 1 started(o5,0,56) + 1 started(o5,1,56) <= 0
 precedence(o5,o1,57): - 1 started(o1,0,45) - 1 started(o1,1,45) + 1 started(o5,0,57) + 1 started(o5,1,57) <= 0
 precedence(o5,o1,58): - 1 started(o1,0,46) - 1 started(o1,1,46) + 1 started(o5,0,58) + 1 started(o5,1,58) <= 0
 precedence(o5,o1,59): - 1 started(o1,0,47) - 1 started(o1,1,47) + 1 started(o5,0,58) + 1 started(o5,1,59) <= 0
 precedence(o5,o1,60): - 1 started(o1,0,48) - 1 started(o1,1,48) + 1 started(o5,0,58) + 1 started(o5,1,60) <= 0
 transport(o5,o1,0,24): - 1 started(o1,0,12) - 1 started(o1,1,8) + 1 started(o5,0,24) <= 0
 transport(o5,o1,0,25): - 1 started(o1,0,13) - 1 started(o1,1,9) + 1 started(o5,0,25) <= 0
 transport(o5,o1,0,26): - 1 started(o1,0,14) - 1 started(o1,1,10) + 1 started(o5,0,26) <= 0
 transport(o5,o1,0,27): - 1 started(o1,0,15) - 1 started(o1,1,11) + 1 started(o5,0,27) <= 0
 transport(o5,o1,0,28): - 1 started(o1,0,16) - 1 started(o1,1,12) + 1 started(o5,0,28) <= 0
 transport(o5,o1,0,29): - 1 started(o1,0,17) - 1 started(o1,1,13) + 1 started(o5,0,29) <= 0
 transport(o5,o1,0,30): - 1 started(o1,0,18) - 1 started(o1,1,14) + 1 started(o5,0,30) <= 0
 transport(o5,o1,0,31): - 1 started(o1,0,19) - 1 started(o1,1,15) + 1 started(o5,0,31) <= 0
 transport(o5,o1,0,32): - 1 started(o1,0,20) - 1 started(o1,1,16) + 1 started(o5,0,32) <= 0
 transport(o5,o1,0,33): - 1 started(o1,0,21) - 1 started(o1,1,17) + 1 started(o5,0,33) <= 0
 transport(o5,o1,0,34): - 1 started(o1,0,22) - 1 started(o1,1,18) + 1 started(o5,0,34) <= 0
 transport(o5,o1,0,35): - 1 started(o1,0,23) - 1 started(o1,1,19) + 1 started(o5,0,35) <= 0
 transport(o5,o1,0,36): - 1 started(o1,0,24) - 1 started(o1,1,20) + 1 started(o5,0,36) <= 0
 transport(o5,o1,0,37): - 1 started(o1,0,25) - 1 started(o1,1,21) + 1 started(o5,0,37) <= 0
 transport(o5,o1,0,38): - 1 started(o1,0,26) - 1 started(o1,1,22) + 1 started(o5,0,38) <= 0
 transport(o5,o1,0,39): - 1 started(o1,0,27) - 1 started(o1,1,23) + 1 started(o5,0,39) <= 0
 transport(o5,o1,0,40): - 1 started(o1,0,28) - 1 started(o1,1,24) + 1 started(o5,0,40) <= 0
 transport(o5,o1,0,41): - 1 started(o1,0,29) - 1 started(o1,1,25) + 1 started(o5,0,41) <= 0
 transport(o5,o1,0,42): - 1 started(o1,0,30) - 1 started(o1,1,26) + 1 started(o5,0,42) <= 0
 transport(o5,o1,0,43): - 1 started(o1,0,31) - 1 started(o1,1,27) + 1 started(o5,0,43) <= 0
 transport(o5,o1,0,44): - 1 started(o1,0,32) - 1 started(o1,1,28) + 1 started(o5,0,44) <= 0
 transport(o5,o1,0,45): - 1 started(o1,0,33) - 1 started(o1,1,29) + 1 started(o5,0,45) <= 0
 transport(o5,o1,0,46): - 1 started(o1,0,34) - 1 started(o1,1,30) + 1 started(o5,0,46) <= 0
 transport(o5,o1,0,47): - 1 started(o1,0,35) - 1 started(o1,1,31) + 1 started(o5,0,47) <= 0
 transport(o5,o1,0,48): - 1 started(o1,0,36) - 1 started(o1,1,32) + 1 started(o5,0,48) <= 0
 transport(o5,o1,0,49): - 1 started(o1,0,37) - 1 started(o1,1,33) + 1 started(o5,0,49) <= 0
 transport(o5,o1,0,50): - 1 started(o1,0,38) - 1 started(o1,1,34) + 1 started(o5,0,50) <= 0
 transport(o5,o1,0,51): - 1 started(o1,0,39) - 1 started(o1,1,35) + 1 started(o5,0,51) <= 0
 transport(o5,o1,0,52): - 1 started(o1,0,40) - 1 started(o1,1,36) + 1 started(o5,0,52) <= 0
 transport(o5,o1,0,53): - 1 started(o1,0,41) - 1 started(o1,1,37) + 1 started(o5,0,53) <= 0
 transport(o5,o1,0,54): - 1 started(o1,0,42) - 1 started(o1,1,38) + 1 started(o5,0,54) <= 0
 transport(o5,o1,0,55): - 1 started(o1,0,43) - 1 started(o1,1,39) + 1 started(o5,0,55) <= 0
 transport(o5,o1,0,56): - 1 started(o1,0,44) - 1 started(o1,1,40) + 1 started(o5,0,56) <= 0
 transport(o5,o1,0,57): - 1 started(o1,0,45) - 1 started(o1,1,41) + 1 started(o5,0,57) <= 0
 transport(o5,o1,0,58): - 1 started(o1,0,46) - 1 started(o1,1,42) + 1 started(o5,0,58) <= 0
 transport(o5,o1,1,24): - 1 started(o1,0,8) - 1 started(o1,1,12) + 1 started(o5,1,24) <= 0
 transport(o5,o1,1,25): - 1 started(o1,0,9) - 1 started(o1,1,13) + 1 started(o5,1,25) <= 0
 transport(o5,o1,1,26): - 1 started(o1,0,10) - 1 started(o1,1,14) + 1 started(o5,1,26) <= 0
 transport(o5,o1,1,27): - 1 started(o1,0,11) - 1 started(o1,1,15) + 1 started(o5,1,27) <= 0
 transport(o5,o1,1,28): - 1 started(o1,0,12) - 1 started(o1,1,16) + 1 started(o5,1,28) <= 0
 transport(o5,o1,1,29): - 1 started(o1,0,13) - 1 started(o1,1,17) + 1 started(o5,1,29) <= 0
 transport(o5,o1,1,30): - 1 started(o1,0,14) - 1 started(o1,1,18) + 1 started(o5,1,30) <= 0
 transport(o5,o1,1,31): - 1 started(o1,0,15) - 1 started(o1,1,19) + 1 started(o5,1,31) <= 0
 transport(o5,o1,1,32): - 1 started(o1,0,16) - 1 started(o1,1,20) + 1 started(o5,1,32) <= 0
 transport(o5,o1,1,33): - 1 started(o1,0,17) - 1 started(o1,1,21) + 1 started(o5,1,33) <= 0
 transport(o5,o1,1,34): - 1 started(o1,0,18) - 1 started(o1,1,22) + 1 started(o5,1,34) <= 0
 transport(o5,o1,1,35): - 1 started(o1,0,19) - 1 started(o1,1,23) + 1 started(o5,1,35) <= 0
 transport(o5,o1,1,36): - 1 started(o1,0,20) - 1 started(o1,1,24) + 1 started(o5,1,36) <= 0
 transport(o5,o1,1,37): - 1 started(o1,0,21) - 1 started(o1,1,25) + 1 started(o5,1,37) <= 0
 transport(o5,o1,1,38): - 1 started(o1,0,22) - 1 started(o1,1,26) + 1 started(o5,1,38) <= 0
 transport(o5,o1,1,39): - 1 started(o1,0,23) - 1 started(o1,1,27) + 1 started(o5,1,39) <= 0
 transport(o5,o1,1,40): - 1 started(o1,0,24) - 1 started(o1,1,28) + 1 started(o5,1,40) <= 0
 transport(o5,o1,1,41): - 1 started(o1,0,25) - 1 started(o1,1,29) + 1 started(o5,1,41) <= 0
 transport(o5,o1,1,42): - 1 started(o1,0,26) - 1 started(o1,1,30) + 1 started(o5,1,42) <= 0
 transport(o5,o1,1,43): - 1 started(o1,0,27) - 1 started(o1,1,31) + 1 started(o5,1,43) <= 0
 transport(o5,o1,1,44): - 1 started(o1,0,28) - 1 started(o1,1,32) + 1 started(o5,1,44) <= 0
 transport(o5,o1,1,45): - 1 started(o1,0,29) - 1 started(o1,1,33) + 1 started(o5,1,45) <= 0
 transport(o5,o1,1,46): - 1 started(o1,0,30) - 1 started(o1,1,34) + 1 started(o5,1,46) <= 0
 transport(o5,o1,1,47): - 1 started(o1,0,31) - 1 started(o1,1,35) + 1 started(o5,1,47) <= 0
 transport(o5,o1,1,48): - 1 started(o1,0,32) - 1 started(o1,1,36) + 1 started(o5,1,48) <= 0
 transport(o5,o1,1,49): - 1 started(o1,0,33) - 1 started(o1,1,37) + 1 started(o5,1,49) <= 0
 transport(o5,o1,1,50): - 1 started(o1,0,34) - 1 started(o1,1,38) + 1 started(o5,1,50) <= 0
 transport(o5,o1,1,51): - 1 started(o1,0,35) - 1 started(o1,1,39) + 1 started(o5,1,51) <= 0
 transport(o5,o1,1,52): - 1 started(o1,0,36) - 1 started(o1,1,40) + 1 started(o5,1,52) <= 0
 transport(o5,o1,1,53): - 1 started(o1,0,37) - 1 started(o1,1,41) + 1 started(o5,1,53) <= 0
 transport(o5,o1,1,54): - 1 started(o1,0,38) - 1 started(o1,1,42) + 1 started(o5,1,54) <= 0
 transport(o5,o1,1,55): - 1 started(o1,0,39) - 1 started(o1,1,43) + 1 started(o5,1,55) <= 0
 transport(o5,o1,1,56): - 1 started(o1,0,40) - 1 started(o1,1,44) + 1 started(o5,1,56) <= 0
 transport(o5,o1,1,57): - 1 started(o1,0,41) - 1 started(o1,1,45) + 1 started(o5,1,57) <= 0
 transport(o5,o1,1,58): - 1 started(o1,0,42) - 1 started(o1,1,46) + 1 started(o5,1,58) <= 0
 transport(o5,o1,1,59): - 1 started(o1,0,43) - 1 started(o1,1,47) + 1 started(o5,1,59) <= 0
 transport(o5,o1,1,60): - 1 started(o1,0,44) - 1 started(o1,1,48) + 1 started(o5,1,60) <= 0
 precedence(o5,o3,24): - 1 started(o3,0,14) - 1 started(o3,1,14) + 1 started(o5,0,24) + 1 started(o5,1,24) <= 0
 precedence(o5,o3,25): - 1 started(o3,0,15) - 1 started(o3,1,15) + 1 started(o5,0,25) + 1 started(o5,1,25) <= 0
 precedence(o5,o3,26): - 1 started(o3,0,16) - 1 started(o3,1,16) + 1 started(o5,0,26) + 1 started(o5,1,26) <= 0
 precedence(o5,o3,27): - 1 started(o3,0,17) - 1 started(o3,1,17) + 1 started(o5,0,27) + 1 started(o5,1,27) <= 0
 precedence(o5,o3,28): - 1 started(o3,0,18) - 1 started(o3,1,18) + 1 started(o5,0,28) + 1 started(o5,1,28) <= 0
 precedence(o5,o3,29): - 1 started(o3,0,19) - 1 started(o3,1,19) + 1 started(o5,0,29) + 1 started(o5,1,29) <= 0
 precedence(o5,o3,30): - 1 started(o3,0,20) - 1 started(o3,1,20) + 1 started(o5,0,30) + 1 started(o5,1,30) <= 0
 precedence(o5,o3,31): - 1 started(o3,0,21) - 1 started(o3,1,21) + 1 started(o5,0,31) + 1 started(o5,1,31) <= 0
 precedence(o5,o3,32): - 1 started(o3,0,22) - 1 started(o3,1,22) + 1 started(o5,0,32) + 1 started(o5,1,32) <= 0
 precedence(o5,o3,33): - 1 started(o3,0,23) - 1 started(o3,1,23) + 1 started(o5,0,33) + 1 started(o5,1,33) <= 0
 precedence(o5,o3,34): - 1 started(o3,0,24) - 1 started(o3,1,24) + 1 started(o5,0,34) + 1 started(o5,1,34) <= 0
 precedence(o5,o3,35): - 1 started(o3,0,25) - 1 started(o3,1,25) + 1 started(o5,0,35) + 1 started(o5,1,35) <= 0
 precedence(o5,o3,36): - 1 started(o3,0,26) - 1 started(o3,1,26) + 1 started(o5,0,36) + 1 started(o5,1,36) <= 0
 precedence(o5,o3,37): - 1 started(o3,0,27) - 1 started(o3,1,27) + 1 started(o5,0,37) + 1 started(o5,1,37) <= 0
 precedence(o5,o3,38): - 1 started(o3,0,28) - 1 started(o3,1,28) + 1 started(o5,0,38) + 1 started(o5,1,38) <= 0
 precedence(o5,o3,39): - 1 started(o3,0,29) - 1 started(o3,1,29) + 1 started(o5,0,39) + 1 started(o5,1,39) <= 0
 precedence(o5,o3,40): - 1 started(o3,0,30) - 1 started(o3,1,30) + 1 started(o5,0,40) + 1 started(o5,1,40) <= 0
 precedence(o5,o3,41): - 1 started(o3,0,31) - 1 started(o3,1,31) + 1 started(o5,0,41) + 1 started(o5,1,41) <= 0
 precedence(o5,o3,42): - 1 started(o3,0,32) - 1 started(o3,1,32) + 1 started(o5,0,42) + 1 started(o5,1,42) <= 0
 precedence(o5,o3,43): - 1 started(o3,0,33) - 1 started(o3,1,33) + 1 started(o5,0,43) + 1 started(o5,1,43) <= 0
 precedence(o5,o3,44): - 1 started(o3,0,34) - 1 started(o3,1,34) + 1 started(o5,0,44) + 1 started(o5,1,44) <= 0
 precedence(o5,o3,45): - 1 started(o3,0,35) - 1 started(o3,1,35) + 1 started(o5,0,45) + 1 started(o5,1,45) <= 0
 precedence(o5,o3,46): - 1 started(o3,0,36) - 1 started(o3,1,36) + 1 started(o5,0,46) + 1 started(o5,1,46) <= 0
 precedence(o5,o3,47): - 1 started(o3,0,37) - 1 started(o3,1,37) + 1 started(o5,0,47) + 1 started(o5,1,47) <= 0
 precedence(o5,o3,48): - 1 started(o3,0,38) - 1 started(o3,1,38) + 1 started(o5,0,48) + 1 started(o5,1,48) <= 0
 precedence(o5,o3,49): - 1 started(o3,0,39) - 1 started(o3,1,39) + 1 started(o5,0,49) + 1 started(o5,1,49) <= 0
 precedence(o5,o3,50): - 1 started(o3,0,40) - 1 started(o3,1,40) + 1 started(o5,0,50) + 1 started(o5,1,50) <= 0
 precedence(o5,o3,51): - 1 started(o3,0,41) - 1 started(o3,1,41) + 1 started(o5,0,51) + 1 started(o5,1,51) <= 0
 precedence(o5,o3,52): - 1 started(o3,0,42) - 1 started(o3,1,42) + 1 started(o5,0,52) + 1 started(o5,1,52) <= 0
 precedence(o5,o3,53): - 1 started(o3,0,43) - 1 started(o3,1,43) + 1 started(o5,0,53) + 1 started(o5,1,53) <= 0
 precedence(o5,o3,54): - 1 started(o3,0,44) - 1 started(o3,1,44) + 1 started(o5,0,54) + 1 started(o5,1,54) <= 0
 precedence(o5,o3,55): - 1 started(o3,0,45) - 1 started(o3,1,45) + 1 started(o5,0,55) + 1 started(o5,1,55) <= 0
 precedence(o5,o3,56): - 1 started(o3,0,46) - 1 started(o3,1,46) + 1 started(o5,0,56) + 1 started(o5,1,56) <= 0
 precedence(o5,o3,57): - 1 started(o3,0,47) - 1 started(o3,1,47) + 1 started(o5,0,57) + 1 started(o5,1,57) <= 0
 precedence(o5,o3,58): - 1 started(o3,0,48) - 1 started(o3,1,48) + 1 started(o5,0,58) + 1 started(o5,1,58) <= 0
 precedence(o5,o3,59): - 1 started(o3,0,49) - 1 started(o3,1,49) + 1 started(o5,0,58) + 1 started(o5,1,59) <= 0
 precedence(o5,o3,60): - 1 started(o3,0,50) - 1 started(o3,1,50) + 1 started(o5,0,58) + 1 started(o5,1,60) <= 0
 transport(o5,o3,0,24): - 1 started(o3,0,14) + 1 started(o5,0,24) <= 0
 transport(o5,o3,0,25): - 1 started(o3,0,15) + 1 started(o5,0,25) <= 0
 transport(o5,o3,0,26): - 1 started(o3,0,16) + 1 started(o5,0,26) <= 0
 transport(o5,o3,0,27): - 1 started(o3,0,17) - 1 started(o3,1,14) + 1 started(o5,0,27) <= 0
 transport(o5,o3,0,28): - 1 started(o3,0,18) - 1 started(o3,1,15) + 1 started(o5,0,28) <= 0
 transport(o5,o3,0,29): - 1 started(o3,0,19) - 1 started(o3,1,16) + 1 started(o5,0,29) <= 0
 transport(o5,o3,0,30): - 1 started(o3,0,20) - 1 started(o3,1,17) + 1 started(o5,0,30) <= 0
 transport(o5,o3,0,31): - 1 started(o3,0,21) - 1 started(o3,1,18) + 1 started(o5,0,31) <= 0
 transport(o5,o3,0,32): - 1 started(o3,0,22) - 1 started(o3,1,19) + 1 started(o5,0,32) <= 0
 transport(o5,o3,0,33): - 1 started(o3,0,23) - 1 started(o3,1,20) + 1 started(o5,0,33) <= 0
 transport(o5,o3,0,34): - 1 started(o3,0,24) - 1 started(o3,1,21) + 1 started(o5,0,34) <= 0
 transport(o5,o3,0,35): - 1 started(o3,0,25) - 1 started(o3,1,22) + 1 started(o5,0,35) <= 0
 transport(o5,o3,0,36): - 1 started(o3,0,26) - 1 started(o3,1,23) + 1 started(o5,0,36) <= 0
 transport(o5,o3,0,37): - 1 started(o3,0,27) - 1 started(o3,1,24) + 1 started(o5,0,37) <= 0
 transport(o5,o3,0,38): - 1 started(o3,0,28) - 1 started(o3,1,25) + 1 started(o5,0,38) <= 0
 transport(o5,o3,0,39): - 1 started(o3,0,29) - 1 started(o3,1,26) + 1 started(o5,0,39) <= 0
 transport(o5,o3,0,40): - 1 started(o3,0,30) - 1 started(o3,1,27) + 1 started(o5,0,40) <= 0
 transport(o5,o3,0,41): - 1 started(o3,0,31) - 1 started(o3,1,28) + 1 started(o5,0,41) <= 0
 transport(o5,o3,0,42): - 1 started(o3,0,32) - 1 started(o3,1,29) + 1 started(o5,0,42) <= 0
 transport(o5,o3,0,43): - 1 started(o3,0,33) - 1 started(o3,1,30) + 1 started(o5,0,43) <= 0
 transport(o5,o3,0,44): - 1 started(o3,0,34) - 1 started(o3,1,31) + 1 started(o5,0,44) <= 0
 transport(o5,o3,0,45): - 1 started(o3,0,35) - 1 started(o3,1,32) + 1 started(o5,0,45) <= 0
 transport(o5,o3,0,46): - 1 started(o3,0,36) - 1 started(o3,1,33) + 1 started(o5,0,46) <= 0
 transport(o5,o3,0,47): - 1 started(o3,0,37) - 1 started(o3,1,34) + 1 started(o5,0,47) <= 0
 transport(o5,o3,0,48): - 1 started(o3,0,38) - 1 started(o3,1,35) + 1 started(o5,0,48) <= 0
 transport(o5,o3,0,49): - 1 started(o3,0,39) - 1 started(o3,1,36) + 1 started(o5,0,49) <= 0
 transport(o5,o3,0,50): - 1 started(o3,0,40) - 1 started(o3,1,37) + 1 started(o5,0,50) <= 0
 transport(o5,o3,0,51): - 1 started(o3,0,41) - 1 started(o3,1,38) + 1 started(o5,0,51) <= 0
 transport(o5,o3,0,52): - 1 started(o3,0,42) - 1 started(o3,1,39) + 1 started(o5,0,52) <= 0
 transport(o5,o3,0,53): - 1 started(o3,0,43) - 1 started(o3,1,40) + 1 started(o5,0,53) <= 0
 transport(o5,o3,0,54): - 1 started(o3,0,44) - 1 started(o3,1,41) + 1 started(o5,0,54) <= 0
 transport(o5,o3,0,55): - 1 started(o3,0,45) - 1 started(o3,1,42) + 1 started(o5,0,55) <= 0
 transport(o5,o3,0,56): - 1 started(o3,0,46) - 1 started(o3,1,43) + 1 started(o5,0,56) <= 0
 transport(o5,o3,0,57): - 1 started(o3,0,47) - 1 started(o3,1,44) + 1 started(o5,0,57) <= 0
 transport(o5,o3,0,58): - 1 started(o3,0,48) - 1 started(o3,1,45) + 1 started(o5,0,58) <= 0
 transport(o5,o3,1,24): - 1 started(o3,1,14) + 1 started(o5,1,24) <= 0
 transport(o5,o3,1,25): - 1 started(o3,1,15) + 1 started(o5,1,25) <= 0
 transport(o5,o3,1,26): - 1 started(o3,1,16) + 1 started(o5,1,26) <= 0
 transport(o5,o3,1,27): - 1 started(o3,0,14) - 1 started(o3,1,17) + 1 started(o5,1,27) <= 0
 transport(o5,o3,1,28): - 1 started(o3,0,15) - 1 started(o3,1,18) + 1 started(o5,1,28) <= 0
 transport(o5,o3,1,29): - 1 started(o3,0,16) - 1 started(o3,1,19) + 1 started(o5,1,29) <= 0
 transport(o5,o3,1,30): - 1 started(o3,0,17) - 1 started(o3,1,20) + 1 started(o5,1,30) <= 0
 transport(o5,o3,1,31): - 1 started(o3,0,18) - 1 started(o3,1,21) + 1 started(o5,1,31) <= 0
 transport(o5,o3,1,32): - 1 started(o3,0,19) - 1 started(o3,1,22) + 1 started(o5,1,32) <= 0
 transport(o5,o3,1,33): - 1 started(o3,0,20) - 1 started(o3,1,23) + 1 started(o5,1,33) <= 0
 transport(o5,o3,1,34): - 1 started(o3,0,21) - 1 started(o3,1,24) + 1 started(o5,1,34) <= 0
 transport(o5,o3,1,35): - 1 started(o3,0,22) - 1 started(o3,1,25) + 1 started(o5,1,35) <= 0
 transport(o5,o3,1,36): - 1 started(o3,0,23) - 1 started(o3,1,26) + 1 started(o5,1,36) <= 0
 transport(o5,o3,1,37): - 1 started(o3,0,24) - 1 started(o3,1,27) + 1 started(o5,1,37) <= 0
 transport(o5,o3,1,38): - 1 started(o3,0,25) - 1 started(o3,1,28) + 1 started(o5,1,38) <= 0
 transport(o5,o3,1,39): - 1 started(o3,0,26) - 1 started(o3,1,29) + 1 started(o5,1,39) <= 0
 transport(o5,o3,1,40): - 1 started(o3,0,27) - 1 started(o3,1,30) + 1 started(o5,1,40) <= 0
 transport(o5,o3,1,41): - 1 started(o3,0,28) - 1 started(o3,1,31) + 1 started(o5,1,41) <= 0
 transport(o5,o3,1,42): - 1 started(o3,0,29) - 1 started(o3,1,32) + 1 started(o5,1,42) <= 0
 transport(o5,o3,1,43): - 1 started(o3,0,30) - 1 started(o3,1,33) + 1 started(o5,1,43) <= 0
 transport(o5,o3,1,44): - 1 started(o3,0,31) - 1 started(o3,1,34) + 1 started(o5,1,44) <= 0
 transport(o5,o3,1,45): - 1 started(o3,0,32) - 1 started(o3,1,35) + 1 started(o5,1,45) <= 0
 transport(o5,o3,1,46): - 1 started(o3,0,33) - 1 started(o3,1,36) + 1 started(o5,1,46) <= 0
 transport(o5,o3,1,47): - 1 started(o3,0,34) - 1 started(o3,1,37) + 1 started(o5,1,47) <= 0
 transport(o5,o3,1,48): - 1 started(o3,0,35) - 1 started(o3,1,38) + 1 started(o5,1,48) <= 0
 transport(o5,o3,1,49): - 1 started(o3,0,36) - 1 started(o3,1,39) + 1 started(o5,1,49) <= 0
 transport(o5,o3,1,50): - 1 started(o3,0,37) - 1 started(o3,1,40) + 1 started(o5,1,50) <= 0
 transport(o5,o3,1,51): - 1 started(o3,0,38) - 1 started(o3,1,41) + 1 started(o5,1,51) <= 0
 transport(o5,o3,1,52): - 1 started(o3,0,39) - 1 started(o3,1,42) + 1 started(o5,1,52) <= 0
 transport(o5,o3,1,53): - 1 started(o3,0,40) - 1 started(o3,1,43) + 1 started(o5,1,53) <= 0
 transport(o5,o3,1,54): - 1 started(o3,0,41) - 1 started(o3,1,44) + 1 started(o5,1,54) <= 0
 transport(o5,o3,1,55): - 1 started(o3,0,42) - 1 started(o3,1,45) + 1 started(o5,1,55) <= 0
 transport(o5,o3,1,56): - 1 started(o3,0,43) - 1 started(o3,1,46) + 1 started(o5,1,56) <= 0
 transport(o5,o3,1,57): - 1 started(o3,0,44) - 1 started(o3,1,47) + 1 started(o5,1,57) <= 0
 transport(o5,o3,1,58): - 1 started(o3,0,45) - 1 started(o3,1,48) + 1 started(o5,1,58) <= 0
 transport(o5,o3,1,59): - 1 started(o3,0,46) - 1 started(o3,1,49) + 1 started(o5,1,59) <= 0
 transport(o5,o3,1,60): - 1 started(o3,0,47) - 1 started(o3,1,50) + 1 started(o5,1,60) <= 0
 capacity(0,0): + 1 started(o1,0,0) + 1 started(o4,0,0) + 1 started(o2,0,0) <= 1
 capacity(0,1): + 1 started(o1,0,1) + 1 started(o4,0,1) + 1 started(o2,0,1) <= 1
 capacity(0,2): + 1 started(o1,0,2) + 1 started(o4,0,2) + 1 started(o2,0,2) <= 1
 capacity(0,3): + 1 started(o1,0,3) + 1 started(o4,0,3) + 1 started(o2,0,3) <= 1
 capacity(0,4): + 1 started(o1,0,4) + 1 started(o4,0,4) + 1 started(o2,0,4) <= 1
 capacity(0,5): + 1 started(o1,0,5) + 1 started(o4,0,5) + 1 started(o2,0,5) <= 1
 capacity(0,6): + 1 started(o1,0,6) + 1 started(o4,0,6) + 1 started(o2,0,6) <= 1
 capacity(0,7): + 1 started(o1,0,7) + 1 started(o4,0,7) + 1 started(o2,0,7) <= 1
 capacity(0,8): + 1 started(o1,0,8) + 1 started(o4,0,8) + 1 started(o2,0,8) <= 1
 capacity(0,9): + 1 started(o1,0,9) + 1 started(o4,0,9) + 1 started(o2,0,9) <= 1
 capacity(0,10): + 1 started(o1,0,10) + 1 started(o4,0,10) + 1 started(o2,0,10) <= 1
 capacity(0,11): + 1 started(o1,0,11) + 1 started(o4,0,11) + 1 started(o2,0,11) <= 1
 capacity(0,12): - 1 started(o1,0,0) + 1 started(o1,0,12) + 1 started(o4,0,12) + 1 started(o2,0,12) <= 1
 capacity(0,13): - 1 started(o1,0,1) + 1 started(o1,0,13) + 1 started(o4,0,12) + 1 started(o2,0,13) <= 1
 capacity(0,14): - 1 started(o1,0,2) + 1 started(o1,0,14) + 1 started(o4,0,12) - 1 started(o2,0,0) + 1 started(o2,0,14) + 1 started(o3,0,14)
  + 1 started(o6,0,14) <= 1
 capacity(0,15): - 1 started(o1,0,3) + 1 started(o1,0,15) + 1 started(o4,0,12) - 1 started(o2,0,1) + 1 started(o2,0,15) + 1 started(o3,0,15)
  + 1 started(o6,0,15) <= 1
 capacity(0,16): - 1 started(o1,0,4) + 1 started(o1,0,16) + 1 started(o4,0,12) - 1 started(o2,0,2) + 1 started(o2,0,16) + 1 started(o3,0,16)
  + 1 started(o6,0,16) <= 1
 capacity(0,17): - 1 started(o1,0,5) + 1 started(o1,0,17) + 1 started(o4,0,12) - 1 started(o2,0,3) + 1 started(o2,0,17) + 1 started(o3,0,17)
  + 1 started(o6,0,17) <= 1
 capacity(0,18): - 1 started(o1,0,6) + 1 started(o1,0,18) - 1 started(o4,0,0) + 1 started(o4,0,12) - 1 started(o2,0,4) + 1 started(o2,0,18)
  + 1 started(o3,0,18) + 1 started(o6,0,18) <= 1
 capacity(0,19): - 1 started(o1,0,7) + 1 started(o1,0,19) - 1 started(o4,0,1) + 1 started(o4,0,12) - 1 started(o2,0,5) + 1 started(o2,0,19)
  + 1 started(o3,0,19) + 1 started(o6,0,19) <= 1
 capacity(0,20): - 1 started(o1,0,8) + 1 started(o1,0,20) - 1 started(o4,0,2) + 1 started(o4,0,12) - 1 started(o2,0,6) + 1 started(o2,0,20)
  + 1 started(o3,0,20) + 1 started(o6,0,20) <= 1
 capacity(0,21): - 1 started(o1,0,9) + 1 started(o1,0,21) - 1 started(o4,0,3) + 1 started(o4,0,12) - 1 started(o2,0,7) + 1 started(o2,0,21)
  + 1 started(o3,0,21) + 1 started(o6,0,21) <= 1
 capacity(0,22): - 1 started(o1,0,10) + 1 started(o1,0,22) - 1 started(o4,0,4) + 1 started(o4,0,12) - 1 started(o2,0,8) + 1 started(o2,0,22)
  + 1 started(o3,0,22) + 1 started(o6,0,22) <= 1
 capacity(0,23): - 1 started(o1,0,11) + 1 started(o1,0,23) - 1 started(o4,0,5) + 1 started(o4,0,12) - 1 started(o2,0,9) + 1 started(o2,0,23)
  + 1 started(o3,0,23) + 1 started(o6,0,23) <= 1
 capacity(0,24): - 1 started(o1,0,12) + 1 started(o1,0,24) - 1 started(o4,0,6) + 1 started(o4,0,12) - 1 started(o2,0,10)
  + 1 started(o2,0,24) - 1 started(o3,0,14) + 1 started(o3,0,24) + 1 started(o6,0,24) + 1 started(o5,0,24) <= 1
 capacity(0,25): - 1 started(o1,0,13) + 1 started(o1,0,25) - 1 started(o4,0,7) + 1 started(o4,0,12) - 1 started(o2,0,11)
  + 1 started(o2,0,25) - 1 started(o3,0,15) + 1 started(o3,0,25) + 1 started(o6,0,25) + 1 started(o5,0,25) <= 1
 capacity(0,26): - 1 started(o1,0,14) + 1 started(o1,0,26) - 1 started(o4,0,8) + 1 started(o4,0,12) - 1 started(o2,0,12)
  + 1 started(o2,0,26) - 1 started(o3,0,16) + 1 started(o3,0,26) - 1 started(o6,0,14) + 1 started(o6,0,26) + 1 started(o5,0,26) <= 1
 capacity(0,27): - 1 started(o1,0,15) + 1 started(o1,0,27) - 1 started(o4,0,9) + 1 started(o4,0,12) - 1 started(o2,0,13)
  + 1 started(o2,0,27) - 1 started(o3,0,17) + 1 started(o3,0,27) - 1 started(o6,0,15) + 1 started(o6,0,27) + 1 started(o5,0,27) <= 1
 capacity(0,28): - 1 started(o1,0,16) + 1 started(o1,0,28) - 1 started(o4,0,10) + 1 started(o4,0,12) - 1 started(o2,0,14)
  + 1 started(o2,0,28) - 1 started(o3,0,18) + 1 started(o3,0,28) - 1 started(o6,0,16) + 1 started(o6,0,28) + 1 started(o5,0,28) <= 1
 capacity(0,29): - 1 started(o1,0,17) + 1 started(o1,0,29) - 1 started(o4,0,11) + 1 started(o4,0,12) - 1 started(o2,0,15)
  + 1 started(o2,0,29) - 1 started(o3,0,19) + 1 started(o3,0,29) - 1 started(o6,0,17) + 1 started(o6,0,29) + 1 started(o5,0,29) <= 1
 capacity(0,30): - 1 started(o1,0,18) + 1 started(o1,0,30) - 1 started(o2,0,16) + 1 started(o2,0,30) - 1 started(o3,0,20)
  + 1 started(o3,0,30) - 1 started(o6,0,18) + 1 started(o6,0,30) + 1 started(o5,0,30) <= 1
 capacity(0,31): - 1 started(o1,0,19) + 1 started(o1,0,31) - 1 started(o2,0,17) + 1 started(o2,0,31) - 1 started(o3,0,21)
  + 1 started(o3,0,31) - 1 started(o6,0,19) + 1 started(o6,0,31) + 1 started(o5,0,31) <= 1
 capacity(0,32): - 1 started(o1,0,20) + 1 started(o1,0,32) - 1 started(o2,0,18) + 1 started(o2,0,32) - 1 started(o3,0,22)
  + 1 started(o3,0,32) - 1 started(o6,0,20) + 1 started(o6,0,32) - 1 started(o5,0,24) + 1 started(o5,0,32) <= 1
 capacity(0,33): - 1 started(o1,0,21) + 1 started(o1,0,33) - 1 started(o2,0,19) + 1 started(o2,0,33) - 1 started(o3,0,23)
  + 1 started(o3,0,33) - 1 started(o6,0,21) + 1 started(o6,0,33) - 1 started(o5,0,25) + 1 started(o5,0,33) <= 1
 capacity(0,34): - 1 started(o1,0,22) + 1 started(o1,0,34) - 1 started(o2,0,20) + 1 started(o2,0,34) - 1 started(o3,0,24)
  + 1 started(o3,0,34) - 1 started(o6,0,22) + 1 started(o6,0,34) - 1 started(o5,0,26) + 1 started(o5,0,34) <= 1
 capacity(0,35): - 1 started(o1,0,23) + 1 started(o1,0,35) - 1 started(o2,0,21) + 1 started(o2,0,35) - 1 started(o3,0,25)
  + 1 started(o3,0,35) - 1 started(o6,0,23) + 1 started(o6,0,35) - 1 started(o5,0,27) + 1 started(o5,0,35) <= 1
 capacity(0,36): - 1 started(o1,0,24) + 1 started(o1,0,36) - 1 started(o2,0,22) + 1 started(o2,0,36) - 1 started(o3,0,26)
  + 1 started(o3,0,36) - 1 started(o6,0,24) + 1 started(o6,0,36) - 1 started(o5,0,28) + 1 started(o5,0,36) <= 1
 capacity(0,37): - 1 started(o1,0,25) + 1 started(o1,0,37) - 1 started(o2,0,23) + 1 started(o2,0,37) - 1 started(o3,0,27)
  + 1 started(o3,0,37) - 1 started(o6,0,25) + 1 started(o6,0,37) - 1 started(o5,0,29) + 1 started(o5,0,37) <= 1
 capacity(0,38): - 1 started(o1,0,26) + 1 started(o1,0,38) - 1 started(o2,0,24) + 1 started(o2,0,38) - 1 started(o3,0,28)
  + 1 started(o3,0,38) - 1 started(o6,0,26) + 1 started(o6,0,38) - 1 started(o5,0,30) + 1 started(o5,0,38) <= 1
 capacity(0,39): - 1 started(o1,0,27) + 1 started(o1,0,39) - 1 started(o2,0,25) + 1 started(o2,0,39) - 1 started(o3,0,29)
  + 1 started(o3,0,39) - 1 started(o6,0,27) + 1 started(o6,0,39) - 1 started(o5,0,31) + 1 started(o5,0,39) <= 1
 capacity(0,40): - 1 started(o1,0,28) + 1 started(o1,0,40) - 1 started(o2,0,26) + 1 started(o2,0,40) - 1 started(o3,0,30)
  + 1 started(o3,0,40) - 1 started(o6,0,28) + 1 started(o6,0,40) - 1 started(o5,0,32) + 1 started(o5,0,40) <= 1
 capacity(0,41): - 1 started(o1,0,29) + 1 started(o1,0,41) - 1 started(o2,0,27) + 1 started(o2,0,41) - 1 started(o3,0,31)
  + 1 started(o3,0,41) - 1 started(o6,0,29) + 1 started(o6,0,41) - 1 started(o5,0,33) + 1 started(o5,0,41) <= 1
 capacity(0,42): - 1 started(o1,0,30) + 1 started(o1,0,42) - 1 started(o2,0,28) + 1 started(o2,0,42) - 1 started(o3,0,32)
  + 1 started(o3,0,42) - 1 started(o6,0,30) + 1 started(o6,0,42) - 1 started(o5,0,34) + 1 started(o5,0,42) <= 1
 capacity(0,43): - 1 started(o1,0,31) + 1 started(o1,0,43) - 1 started(o2,0,29) + 1 started(o2,0,43) - 1 started(o3,0,33)
  + 1 started(o3,0,43) - 1 started(o6,0,31) + 1 started(o6,0,43) - 1 started(o5,0,35) + 1 started(o5,0,43) <= 1
 capacity(0,44): - 1 started(o1,0,32) + 1 started(o1,0,44) - 1 started(o2,0,30) + 1 started(o2,0,44) - 1 started(o3,0,34)
  + 1 started(o3,0,44) - 1 started(o6,0,32) + 1 started(o6,0,44) - 1 started(o5,0,36) + 1 started(o5,0,44) <= 1
 capacity(0,45): - 1 started(o1,0,33) + 1 started(o1,0,45) - 1 started(o2,0,31) + 1 started(o2,0,45) - 1 started(o3,0,35)
  + 1 started(o3,0,45) - 1 started(o6,0,33) + 1 started(o6,0,45) - 1 started(o5,0,37) + 1 started(o5,0,45) <= 1
 capacity(0,46): - 1 started(o1,0,34) + 1 started(o1,0,46) - 1 started(o2,0,32) + 1 started(o2,0,46) - 1 started(o3,0,36)
  + 1 started(o3,0,46) - 1 started(o6,0,34) + 1 started(o6,0,46) - 1 started(o5,0,38) + 1 started(o5,0,46) <= 1
 capacity(0,47): - 1 started(o1,0,35) + 1 started(o1,0,47) - 1 started(o2,0,33) + 1 started(o2,0,47) - 1 started(o3,0,37)
  + 1 started(o3,0,47) - 1 started(o6,0,35) + 1 started(o6,0,47) - 1 started(o5,0,39) + 1 started(o5,0,47) <= 1
 capacity(0,48): - 1 started(o1,0,36) + 1 started(o1,0,48) - 1 started(o2,0,34) + 1 started(o2,0,48) - 1 started(o3,0,38)
  + 1 started(o3,0,48) - 1 started(o6,0,36) + 1 started(o6,0,48) - 1 started(o5,0,40) + 1 started(o5,0,48) <= 1
 capacity(0,49): - 1 started(o1,0,37) + 1 started(o1,0,48) - 1 started(o2,0,35) + 1 started(o2,0,49) - 1 started(o3,0,39)
  + 1 started(o3,0,49) - 1 started(o6,0,37) + 1 started(o6,0,49) - 1 started(o5,0,41) + 1 started(o5,0,49) <= 1
 capacity(0,50): - 1 started(o1,0,38) + 1 started(o1,0,48) - 1 started(o2,0,36) + 1 started(o2,0,50) - 1 started(o3,0,40)
  + 1 started(o3,0,50) - 1 started(o6,0,38) + 1 started(o6,0,50) - 1 started(o5,0,42) + 1 started(o5,0,50) <= 1
 capacity(0,51): - 1 started(o1,0,39) + 1 started(o1,0,48) - 1 started(o2,0,37) + 1 started(o2,0,51) - 1 started(o3,0,41)
  + 1 started(o3,0,50) - 1 started(o6,0,39) + 1 started(o6,0,51) - 1 started(o5,0,43) + 1 started(o5,0,51) <= 1
 capacity(0,52): - 1 started(o1,0,40) + 1 started(o1,0,48) - 1 started(o2,0,38) + 1 started(o2,0,52) - 1 started(o3,0,42)
  + 1 started(o3,0,50) - 1 started(o6,0,40) + 1 started(o6,0,52) - 1 started(o5,0,44) + 1 started(o5,0,52) <= 1
 capacity(0,53): - 1 started(o1,0,41) + 1 started(o1,0,48) - 1 started(o2,0,39) + 1 started(o2,0,53) - 1 started(o3,0,43)
  + 1 started(o3,0,50) - 1 started(o6,0,41) + 1 started(o6,0,53) - 1 started(o5,0,45) + 1 started(o5,0,53) <= 1
 capacity(0,54): - 1 started(o1,0,42) + 1 started(o1,0,48) - 1 started(o2,0,40) + 1 started(o2,0,54) - 1 started(o3,0,44)
  + 1 started(o3,0,50) - 1 started(o6,0,42) + 1 started(o6,0,54) - 1 started(o5,0,46) + 1 started(o5,0,54) <= 1
 capacity(0,55): - 1 started(o1,0,43) + 1 started(o1,0,48) - 1 started(o2,0,41) + 1 started(o2,0,55) - 1 started(o3,0,45)
  + 1 started(o3,0,50) - 1 started(o6,0,43) + 1 started(o6,0,55) - 1 started(o5,0,47) + 1 started(o5,0,55) <= 1
 capacity(0,56): - 1 started(o1,0,44) + 1 started(o1,0,48) - 1 started(o2,0,42) + 1 started(o2,0,56) - 1 started(o3,0,46)
  + 1 started(o3,0,50) - 1 started(o6,0,44) + 1 started(o6,0,56) - 1 started(o5,0,48) + 1 started(o5,0,56) <= 1
 capacity(0,57): - 1 started(o1,0,45) + 1 started(o1,0,48) - 1 started(o2,0,43) + 1 started(o2,0,57) - 1 started(o3,0,47)
  + 1 started(o3,0,50) - 1 started(o6,0,45) + 1 started(o6,0,57) - 1 started(o5,0,49) + 1 started(o5,0,57) <= 1
 capacity(0,58): - 1 started(o1,0,46) + 1 started(o1,0,48) - 1 started(o2,0,44) + 1 started(o2,0,57) - 1 started(o3,0,48)
  + 1 started(o3,0,50) - 1 started(o6,0,46) + 1 started(o6,0,58) - 1 started(o5,0,50) + 1 started(o5,0,58) <= 1
 capacity(0,59): - 1 started(o1,0,47) + 1 started(o1,0,48) - 1 started(o2,0,45) + 1 started(o2,0,57) - 1 started(o3,0,49)
  + 1 started(o3,0,50) - 1 started(o6,0,47) + 1 started(o6,0,59) - 1 started(o5,0,51) + 1 started(o5,0,58) <= 1
 capacity(0,60): - 1 started(o2,0,46) + 1 started(o2,0,57) - 1 started(o6,0,48) + 1 started(o6,0,60) - 1 started(o5,0,52)
  + 1 started(o5,0,58) <= 1
 capacity(0,61): - 1 started(o2,0,47) + 1 started(o2,0,57) - 1 started(o6,0,49) + 1 started(o6,0,61) - 1 started(o5,0,53)
  + 1 started(o5,0,58) <= 1
 capacity(0,62): - 1 started(o2,0,48) + 1 started(o2,0,57) - 1 started(o6,0,50) + 1 started(o6,0,62) - 1 started(o5,0,54)
  + 1 started(o5,0,58) <= 1
 capacity(0,63): - 1 started(o2,0,49) + 1 started(o2,0,57) - 1 started(o6,0,51) + 1 started(o6,0,63) - 1 started(o5,0,55)
  + 1 started(o5,0,58) <= 1
 capacity(0,64): - 1 started(o2,0,50) + 1 started(o2,0,57) - 1 started(o6,0,52) + 1 started(o6,0,64) - 1 started(o5,0,56)
  + 1 started(o5,0,58) <= 1
 capacity(0,65): - 1 started(o2,0,51) + 1 started(o2,0,57) - 1 started(o6,0,53) + 1 started(o6,0,64) - 1 started(o5,0,57)
  + 1 started(o5,0,58) <= 1
 capacity(0,66): - 1 started(o2,0,52) + 1 started(o2,0,57) - 1 started(o6,0,54) + 1 started(o6,0,64) <= 1
 capacity(0,67): - 1 started(o2,0,53) + 1 started(o2,0,57) - 1 started(o6,0,55) + 1 started(o6,0,64) <= 1
 capacity(0,68): - 1 started(o2,0,54) + 1 started(o2,0,57) - 1 started(o6,0,56) + 1 started(o6,0,64) <= 1
 capacity(0,69): - 1 started(o2,0,55) + 1 started(o2,0,57) - 1 started(o6,0,57) + 1 started(o6,0,64) <= 1
 capacity(0,70): - 1 started(o2,0,56) + 1 started(o2,0,57) - 1 started(o6,0,58) + 1 started(o6,0,64) <= 1
 capacity(0,71): - 1 started(o6,0,59) + 1 started(o6,0,64) <= 1
 capacity(0,72): - 1 started(o6,0,60) + 1 started(o6,0,64) <= 1
 capacity(0,73): - 1 started(o6,0,61) + 1 started(o6,0,64) <= 1
 capacity(0,74): - 1 started(o6,0,62) + 1 started(o6,0,64) <= 1
 capacity(0,75): - 1 started(o6,0,63) + 1 started(o6,0,64) <= 1
 capacity(1,0): + 1 started(o1,1,0) + 1 started(o4,1,0) + 1 started(o2,1,0) <= 1
 capacity(1,1): + 1 started(o1,1,1) + 1 started(o4,1,1) + 1 started(o2,1,1) <= 1
 capacity(1,2): + 1 started(o1,1,2) + 1 started(o4,1,2) + 1 started(o2,1,2) <= 1
 capacity(1,3): + 1 started(o1,1,3) + 1 started(o4,1,3) + 1 started(o2,1,3) <= 1
 capacity(1,4): + 1 started(o1,1,4) + 1 started(o4,1,4) + 1 started(o2,1,4) <= 1
 capacity(1,5): + 1 started(o1,1,5) + 1 started(o4,1,5) + 1 started(o2,1,5) <= 1
 capacity(1,6): + 1 started(o1,1,6) + 1 started(o4,1,6) + 1 started(o2,1,6) <= 1
 capacity(1,7): + 1 started(o1,1,7) + 1 started(o4,1,7) + 1 started(o2,1,7) <= 1
 capacity(1,8): + 1 started(o1,1,8) + 1 started(o4,1,8) + 1 started(o2,1,8) <= 1
 capacity(1,9): + 1 started(o1,1,9) + 1 started(o4,1,9) + 1 started(o2,1,9) <= 1
 capacity(1,10): + 1 started(o1,1,10) + 1 started(o4,1,10) + 1 started(o2,1,10) <= 1
 capacity(1,11): + 1 started(o1,1,11) + 1 started(o4,1,11) + 1 started(o2,1,11) <= 1
 capacity(1,12): - 1 started(o1,1,0) + 1 started(o1,1,12) + 1 started(o4,1,12) + 1 started(o2,1,12) <= 1
 capacity(1,13): - 1 started(o1,1,1) + 1 started(o1,1,13) + 1 started(o4,1,13) + 1 started(o2,1,13) <= 1
 capacity(1,14): - 1 started(o1,1,2) + 1 started(o1,1,14) + 1 started(o4,1,14) - 1 started(o2,1,0) + 1 started(o2,1,14) + 1 started(o3,1,14)
  + 1 started(o6,1,14) <= 1
 capacity(1,15): - 1 started(o1,1,3) + 1 started(o1,1,15) + 1 started(o4,1,15) - 1 started(o2,1,1) + 1 started(o2,1,15) + 1 started(o3,1,15)
  + 1 started(o6,1,15) <= 1
 capacity(1,16): - 1 started(o1,1,4) + 1 started(o1,1,16) + 1 started(o4,1,16) - 1 started(o2,1,2) + 1 started(o2,1,16) + 1 started(o3,1,16)
  + 1 started(o6,1,16) <= 1
 capacity(1,17): - 1 started(o1,1,5) + 1 started(o1,1,17) + 1 started(o4,1,17) - 1 started(o2,1,3) + 1 started(o2,1,17) + 1 started(o3,1,17)
  + 1 started(o6,1,17) <= 1
 capacity(1,18): - 1 started(o1,1,6) + 1 started(o1,1,18) - 1 started(o4,1,0) + 1 started(o4,1,17) - 1 started(o2,1,4) + 1 started(o2,1,18)
  + 1 started(o3,1,18) + 1 started(o6,1,18) <= 1
 capacity(1,19): - 1 started(o1,1,7) + 1 started(o1,1,19) - 1 started(o4,1,1) + 1 started(o4,1,17) - 1 started(o2,1,5) + 1 started(o2,1,19)
  + 1 started(o3,1,19) + 1 started(o6,1,19) <= 1
 capacity(1,20): - 1 started(o1,1,8) + 1 started(o1,1,20) - 1 started(o4,1,2) + 1 started(o4,1,17) - 1 started(o2,1,6) + 1 started(o2,1,20)
  + 1 started(o3,1,20) + 1 started(o6,1,20) <= 1
 capacity(1,21): - 1 started(o1,1,9) + 1 started(o1,1,21) - 1 started(o4,1,3) + 1 started(o4,1,17) - 1 started(o2,1,7) + 1 started(o2,1,21)
  + 1 started(o3,1,21) + 1 started(o6,1,21) <= 1
 capacity(1,22): - 1 started(o1,1,10) + 1 started(o1,1,22) - 1 started(o4,1,4) + 1 started(o4,1,17) - 1 started(o2,1,8) + 1 started(o2,1,22)
  + 1 started(o3,1,22) + 1 started(o6,1,22) <= 1
 capacity(1,23): - 1 started(o1,1,11) + 1 started(o1,1,23) - 1 started(o4,1,5) + 1 started(o4,1,17) - 1 started(o2,1,9) + 1 started(o2,1,23)
  + 1 started(o3,1,23) + 1 started(o6,1,23) <= 1
 capacity(1,24): - 1 started(o1,1,12) + 1 started(o1,1,24) - 1 started(o4,1,6) + 1 started(o4,1,17) - 1 started(o2,1,10)
  + 1 started(o2,1,24) - 1 started(o3,1,14) + 1 started(o3,1,24) + 1 started(o6,1,24) + 1 started(o5,1,24) <= 1
 capacity(1,25): - 1 started(o1,1,13) + 1 started(o1,1,25) - 1 started(o4,1,7) + 1 started(o4,1,17) - 1 started(o2,1,11)
  + 1 started(o2,1,25) - 1 started(o3,1,15) + 1 started(o3,1,25) + 1 started(o6,1,25) + 1 started(o5,1,25) <= 1
 capacity(1,26): - 1 started(o1,1,14) + 1 started(o1,1,26) - 1 started(o4,1,8) + 1 started(o4,1,17) - 1 started(o2,1,12)
  + 1 started(o2,1,26) - 1 started(o3,1,16) + 1 started(o3,1,26) - 1 started(o6,1,14) + 1 started(o6,1,26) + 1 started(o5,1,26) <= 1
 capacity(1,27): - 1 started(o1,1,15) + 1 started(o1,1,27) - 1 started(o4,1,9) + 1 started(o4,1,17) - 1 started(o2,1,13)
  + 1 started(o2,1,27) - 1 started(o3,1,17) + 1 started(o3,1,27) - 1 started(o6,1,15) + 1 started(o6,1,27) + 1 started(o5,1,27) <= 1
 capacity(1,28): - 1 started(o1,1,16) + 1 started(o1,1,28) - 1 started(o4,1,10) + 1 started(o4,1,17) - 1 started(o2,1,14)
  + 1 started(o2,1,28) - 1 started(o3,1,18) + 1 started(o3,1,28) - 1 started(o6,1,16) + 1 started(o6,1,28) + 1 started(o5,1,28) <= 1
 capacity(1,29): - 1 started(o1,1,17) + 1 started(o1,1,29) - 1 started(o4,1,11) + 1 started(o4,1,17) - 1 started(o2,1,15)
  + 1 started(o2,1,29) - 1 started(o3,1,19) + 1 started(o3,1,29) - 1 started(o6,1,17) + 1 started(o6,1,29) + 1 started(o5,1,29) <= 1
 capacity(1,30): - 1 started(o1,1,18) + 1 started(o1,1,30) - 1 started(o4,1,12) + 1 started(o4,1,17) - 1 started(o2,1,16)
  + 1 started(o2,1,30) - 1 started(o3,1,20) + 1 started(o3,1,30) - 1 started(o6,1,18) + 1 started(o6,1,30) + 1 started(o5,1,30) <= 1
 capacity(1,31): - 1 started(o1,1,19) + 1 started(o1,1,31) - 1 started(o4,1,13) + 1 started(o4,1,17) - 1 started(o2,1,17)
  + 1 started(o2,1,31) - 1 started(o3,1,21) + 1 started(o3,1,31) - 1 started(o6,1,19) + 1 started(o6,1,31) + 1 started(o5,1,31) <= 1
 capacity(1,32): - 1 started(o1,1,20) + 1 started(o1,1,32) - 1 started(o4,1,14) + 1 started(o4,1,17) - 1 started(o2,1,18)
  + 1 started(o2,1,32) - 1 started(o3,1,22) + 1 started(o3,1,32) - 1 started(o6,1,20) + 1 started(o6,1,32) - 1 started(o5,1,24)
  + 1 started(o5,1,32) <= 1
 capacity(1,33): - 1 started(o1,1,21) + 1 started(o1,1,33) - 1 started(o4,1,15) + 1 started(o4,1,17) - 1 started(o2,1,19)
  + 1 started(o2,1,33) - 1 started(o3,1,23) + 1 started(o3,1,33) - 1 started(o6,1,21) + 1 started(o6,1,33) - 1 started(o5,1,25)
  + 1 started(o5,1,33) <= 1
 capacity(1,34): - 1 started(o1,1,22) + 1 started(o1,1,34) - 1 started(o4,1,16) + 1 started(o4,1,17) - 1 started(o2,1,20)
  + 1 started(o2,1,34) - 1 started(o3,1,24) + 1 started(o3,1,34) - 1 started(o6,1,22) + 1 started(o6,1,34) - 1 started(o5,1,26)
  + 1 started(o5,1,34) <= 1
 capacity(1,35): - 1 started(o1,1,23) + 1 started(o1,1,35) - 1 started(o2,1,21) + 1 started(o2,1,35) - 1 started(o3,1,25)
  + 1 started(o3,1,35) - 1 started(o6,1,23) + 1 started(o6,1,35) - 1 started(o5,1,27) + 1 started(o5,1,35) <= 1
 capacity(1,36): - 1 started(o1,1,24) + 1 started(o1,1,36) - 1 started(o2,1,22) + 1 started(o2,1,36) - 1 started(o3,1,26)
  + 1 started(o3,1,36) - 1 started(o6,1,24) + 1 started(o6,1,36) - 1 started(o5,1,28) + 1 started(o5,1,36) <= 1
 capacity(1,37): - 1 started(o1,1,25) + 1 started(o1,1,37) - 1 started(o2,1,23) + 1 started(o2,1,37) - 1 started(o3,1,27)
  + 1 started(o3,1,37) - 1 started(o6,1,25) + 1 started(o6,1,37) - 1 started(o5,1,29) + 1 started(o5,1,37) <= 1
 capacity(1,38): - 1 started(o1,1,26) + 1 started(o1,1,38) - 1 started(o2,1,24) + 1 started(o2,1,38) - 1 started(o3,1,28)
  + 1 started(o3,1,38) - 1 started(o6,1,26) + 1 started(o6,1,38) - 1 started(o5,1,30) + 1 started(o5,1,38) <= 1
 capacity(1,39): - 1 started(o1,1,27) + 1 started(o1,1,39) - 1 started(o2,1,25) + 1 started(o2,1,39) - 1 started(o3,1,29)
  + 1 started(o3,1,39) - 1 started(o6,1,27) + 1 started(o6,1,39) - 1 started(o5,1,31) + 1 started(o5,1,39) <= 1
 capacity(1,40): - 1 started(o1,1,28) + 1 started(o1,1,40) - 1 started(o2,1,26) + 1 started(o2,1,40) - 1 started(o3,1,30)
  + 1 started(o3,1,40) - 1 started(o6,1,28) + 1 started(o6,1,40) - 1 started(o5,1,32) + 1 started(o5,1,40) <= 1
 capacity(1,41): - 1 started(o1,1,29) + 1 started(o1,1,41) - 1 started(o2,1,27) + 1 started(o2,1,41) - 1 started(o3,1,31)
  + 1 started(o3,1,41) - 1 started(o6,1,29) + 1 started(o6,1,41) - 1 started(o5,1,33) + 1 started(o5,1,41) <= 1
 capacity(1,42): - 1 started(o1,1,30) + 1 started(o1,1,42) - 1 started(o2,1,28) + 1 started(o2,1,42) - 1 started(o3,1,32)
  + 1 started(o3,1,42) - 1 started(o6,1,30) + 1 started(o6,1,42) - 1 started(o5,1,34) + 1 started(o5,1,42) <= 1
 capacity(1,43): - 1 started(o1,1,31) + 1 started(o1,1,43) - 1 started(o2,1,29) + 1 started(o2,1,43) - 1 started(o3,1,33)
  + 1 started(o3,1,43) - 1 started(o6,1,31) + 1 started(o6,1,43) - 1 started(o5,1,35) + 1 started(o5,1,43) <= 1
 capacity(1,44): - 1 started(o1,1,32) + 1 started(o1,1,44) - 1 started(o2,1,30) + 1 started(o2,1,44) - 1 started(o3,1,34)
  + 1 started(o3,1,44) - 1 started(o6,1,32) + 1 started(o6,1,44) - 1 started(o5,1,36) + 1 started(o5,1,44) <= 1
 capacity(1,45): - 1 started(o1,1,33) + 1 started(o1,1,45) - 1 started(o2,1,31) + 1 started(o2,1,45) - 1 started(o3,1,35)
  + 1 started(o3,1,45) - 1 started(o6,1,33) + 1 started(o6,1,45) - 1 started(o5,1,37) + 1 started(o5,1,45) <= 1
 capacity(1,46): - 1 started(o1,1,34) + 1 started(o1,1,46) - 1 started(o2,1,32) + 1 started(o2,1,46) - 1 started(o3,1,36)
  + 1 started(o3,1,46) - 1 started(o6,1,34) + 1 started(o6,1,46) - 1 started(o5,1,38) + 1 started(o5,1,46) <= 1
 capacity(1,47): - 1 started(o1,1,35) + 1 started(o1,1,47) - 1 started(o2,1,33) + 1 started(o2,1,47) - 1 started(o3,1,37)
  + 1 started(o3,1,47) - 1 started(o6,1,35) + 1 started(o6,1,47) - 1 started(o5,1,39) + 1 started(o5,1,47) <= 1
 capacity(1,48): - 1 started(o1,1,36) + 1 started(o1,1,48) - 1 started(o2,1,34) + 1 started(o2,1,48) - 1 started(o3,1,38)
  + 1 started(o3,1,48) - 1 started(o6,1,36) + 1 started(o6,1,48) - 1 started(o5,1,40) + 1 started(o5,1,48) <= 1
 capacity(1,49): - 1 started(o1,1,37) + 1 started(o1,1,48) - 1 started(o2,1,35) + 1 started(o2,1,49) - 1 started(o3,1,39)
  + 1 started(o3,1,49) - 1 started(o6,1,37) + 1 started(o6,1,49) - 1 started(o5,1,41) + 1 started(o5,1,49) <= 1
 capacity(1,50): - 1 started(o1,1,38) + 1 started(o1,1,48) - 1 started(o2,1,36) + 1 started(o2,1,50) - 1 started(o3,1,40)
  + 1 started(o3,1,50) - 1 started(o6,1,38) + 1 started(o6,1,50) - 1 started(o5,1,42) + 1 started(o5,1,50) <= 1
 capacity(1,51): - 1 started(o1,1,39) + 1 started(o1,1,48) - 1 started(o2,1,37) + 1 started(o2,1,51) - 1 started(o3,1,41)
  + 1 started(o3,1,50) - 1 started(o6,1,39) + 1 started(o6,1,51) - 1 started(o5,1,43) + 1 started(o5,1,51) <= 1
 capacity(1,52): - 1 started(o1,1,40) + 1 started(o1,1,48) - 1 started(o2,1,38) + 1 started(o2,1,52) - 1 started(o3,1,42)
  + 1 started(o3,1,50) - 1 started(o6,1,40) + 1 started(o6,1,52) - 1 started(o5,1,44) + 1 started(o5,1,52) <= 1
 capacity(1,53): - 1 started(o1,1,41) + 1 started(o1,1,48) - 1 started(o2,1,39) + 1 started(o2,1,53) - 1 started(o3,1,43)
  + 1 started(o3,1,50) - 1 started(o6,1,41) + 1 started(o6,1,53) - 1 started(o5,1,45) + 1 started(o5,1,53) <= 1
 capacity(1,54): - 1 started(o1,1,42) + 1 started(o1,1,48) - 1 started(o2,1,40) + 1 started(o2,1,54) - 1 started(o3,1,44)
  + 1 started(o3,1,50) - 1 started(o6,1,42) + 1 started(o6,1,54) - 1 started(o5,1,46) + 1 started(o5,1,54) <= 1
 capacity(1,55): - 1 started(o1,1,43) + 1 started(o1,1,48) - 1 started(o2,1,41) + 1 started(o2,1,55) - 1 started(o3,1,45)
  + 1 started(o3,1,50) - 1 started(o6,1,43) + 1 started(o6,1,55) - 1 started(o5,1,47) + 1 started(o5,1,55) <= 1
 capacity(1,56): - 1 started(o1,1,44) + 1 started(o1,1,48) - 1 started(o2,1,42) + 1 started(o2,1,56) - 1 started(o3,1,46)
  + 1 started(o3,1,50) - 1 started(o6,1,44) + 1 started(o6,1,56) - 1 started(o5,1,48) + 1 started(o5,1,56) <= 1
 capacity(1,57): - 1 started(o1,1,45) + 1 started(o1,1,48) - 1 started(o2,1,43) + 1 started(o2,1,57) - 1 started(o3,1,47)
  + 1 started(o3,1,50) - 1 started(o6,1,45) + 1 started(o6,1,57) - 1 started(o5,1,49) + 1 started(o5,1,57) <= 1
 capacity(1,58): - 1 started(o1,1,46) + 1 started(o1,1,48) - 1 started(o2,1,44) + 1 started(o2,1,57) - 1 started(o3,1,48)
  + 1 started(o3,1,50) - 1 started(o6,1,46) + 1 started(o6,1,58) - 1 started(o5,1,50) + 1 started(o5,1,58) <= 1
 capacity(1,59): - 1 started(o1,1,47) + 1 started(o1,1,48) - 1 started(o2,1,45) + 1 started(o2,1,57) - 1 started(o3,1,49)
  + 1 started(o3,1,50) - 1 started(o6,1,47) + 1 started(o6,1,59) - 1 started(o5,1,51) + 1 started(o5,1,59) <= 1
 capacity(1,60): - 1 started(o2,1,46) + 1 started(o2,1,57) - 1 started(o6,1,48) + 1 started(o6,1,60) - 1 started(o5,1,52)
  + 1 started(o5,1,60) <= 1
 capacity(1,61): - 1 started(o2,1,47) + 1 started(o2,1,57) - 1 started(o6,1,49) + 1 started(o6,1,61) - 1 started(o5,1,53)
  + 1 started(o5,1,60) <= 1
 capacity(1,62): - 1 started(o2,1,48) + 1 started(o2,1,57) - 1 started(o6,1,50) + 1 started(o6,1,62) - 1 started(o5,1,54)
  + 1 started(o5,1,60) <= 1
 capacity(1,63): - 1 started(o2,1,49) + 1 started(o2,1,57) - 1 started(o6,1,51) + 1 started(o6,1,63) - 1 started(o5,1,55)
  + 1 started(o5,1,60) <= 1
 capacity(1,64): - 1 started(o2,1,50) + 1 started(o2,1,57) - 1 started(o6,1,52) + 1 started(o6,1,64) - 1 started(o5,1,56)
  + 1 started(o5,1,60) <= 1
 capacity(1,65): - 1 started(o2,1,51) + 1 started(o2,1,57) - 1 started(o6,1,53) + 1 started(o6,1,65) - 1 started(o5,1,57)
  + 1 started(o5,1,60) <= 1
 capacity(1,66): - 1 started(o2,1,52) + 1 started(o2,1,57) - 1 started(o6,1,54) + 1 started(o6,1,66) - 1 started(o5,1,58)
  + 1 started(o5,1,60) <= 1
 capacity(1,67): - 1 started(o2,1,53) + 1 started(o2,1,57) - 1 started(o6,1,55) + 1 started(o6,1,67) - 1 started(o5,1,59)
  + 1 started(o5,1,60) <= 1
 capacity(1,68): - 1 started(o2,1,54) + 1 started(o2,1,57) - 1 started(o6,1,56) + 1 started(o6,1,68) <= 1
 capacity(1,69): - 1 started(o2,1,55) + 1 started(o2,1,57) - 1 started(o6,1,57) + 1 started(o6,1,69) <= 1
 capacity(1,70): - 1 started(o2,1,56) + 1 started(o2,1,57) - 1 started(o6,1,58) + 1 started(o6,1,70) <= 1
 capacity(1,71): - 1 started(o6,1,59) + 1 started(o6,1,71) <= 1
 capacity(1,72): - 1 started(o6,1,60) + 1 started(o6,1,71) <= 1
 capacity(1,73): - 1 started(o6,1,61) + 1 started(o6,1,71) <= 1
 capacity(1,74): - 1 started(o6,1,62) + 1 started(o6,1,71) <= 1
 capacity(1,75): - 1 started(o6,1,63) + 1 started(o6,1,71) <= 1
 capacity(1,76): - 1 started(o6,1,64) + 1 started(o6,1,71) <= 1
 capacity(1,77): - 1 started(o6,1,65) + 1 started(o6,1,71) <= 1
 capacity(1,78): - 1 started(o6,1,66) + 1 started(o6,1,71) <= 1
 capacity(1,79): - 1 started(o6,1,67) + 1 started(o6,1,71) <= 1
 capacity(1,80): - 1 started(o6,1,68) + 1 started(o6,1,71) <= 1
 capacity(1,81): - 1 started(o6,1,69) + 1 started(o6,1,71) <= 1
 capacity(1,82): - 1 started(o6,1,70) + 1 started(o6,1,71) <= 1
 deadline(o4): - 1 on_time(o4) + 1 started(o4,0,12) + 1 started(o4,1,17) = 0
 deadline(o6): - 1 on_time(o6) + 1 started(o6,0,64) + 1 started(o6,1,71) = 0
 deadline(o5): - 1 on_time(o5) + 1 started(o5,0,58) + 1 started(o5,1,60) = 0
 constant: + 1 one_toliman_flat_b5627252635a = 1
Bounds
 0 <= begun(o2,0) <= 1
 0 <= begun(o2,1) <= 1
 0 <= begun(o2,2) <= 1
 0 <= begun(o2,3) <= 1
 0 <= begun(o2,4) <= 1
 0 <= begun(o2,5) <= 1
 0 <= begun(o2,6) <= 1
 0 <= begun(o2,7) <= 1
 0 <= begun(o2,8) <= 1
 0 <= begun(o2,9) <= 1
 0 <= begun(o2,10) <= 1
 0 <= begun(o2,11) <= 1
 0 <= begun(o2,12) <= 1
 0 <= begun(o2,13) <= 1
 0 <= begun(o2,14) <= 1
 0 <= begun(o2,15) <= 1
 0 <= begun(o2,16) <= 1
 0 <= begun(o2,17) <= 1
 0 <= begun(o2,18) <= 1
 0 <= begun(o2,19) <= 1
 0 <= begun(o2,20) <= 1
 0 <= begun(o2,21) <= 1
 0 <= begun(o2,22) <= 1
 0 <= begun(o2,23) <= 1
 0 <= begun(o2,24) <= 1
 0 <= begun(o2,25) <= 1
 0 <= begun(o2,26) <= 1
 0 <= begun(o2,27) <= 1
 0 <= begun(o2,28) <= 1
 0 <= begun(o2,29) <= 1
 0 <= begun(o2,30) <= 1
 0 <= begun(o2,31) <= 1
 0 <= begun(o2,32) <= 1
 0 <= begun(o2,33) <= 1
 0 <= begun(o2,34) <= 1
 0 <= begun(o2,35) <= 1
 0 <= begun(o2,36) <= 1
 0 <= begun(o2,37) <= 1
 0 <= begun(o2,38) <= 1
 0 <= begun(o2,39) <= 1
 0 <= begun(o2,40) <= 1
 0 <= begun(o2,41) <= 1
 0 <= begun(o2,42) <= 1
 0 <= begun(o2,43) <= 1
 0 <= begun(o2,44) <= 1
 0 <= begun(o2,45) <= 1
 0 <= begun(o2,46) <= 1
 0 <= begun(o2,47) <= 1
 0 <= begun(o2,48) <= 1
 0 <= begun(o2,49) <= 1
 0 <= begun(o2,50) <= 1
 0 <= begun(o2,51) <= 1
 0 <= begun(o2,52) <= 1
 0 <= begun(o2,53) <= 1
 0 <= begun(o2,54) <= 1
 0 <= begun(o2,55) <= 1
 0 <= begun(o2,56) <= 1
 0 <= begun(o2,57) <= 1
 1 <= one_toliman_flat_b5627252635a <= 1
Binary
 on_time(o4)
 on_time(o6)
 on_time(o5)
 started(o1,0,0)
 started(o1,0,1)
 started(o1,0,2)
 started(o1,0,3)
 started(o1,0,4)
 started(o1,0,5)
 started(o1,0,6)
 started(o1,0,7)
 started(o1,0,8)
 started(o1,0,9)
 started(o1,0,10)
 started(o1,0,11)
 started(o1,0,12)
 started(o1,0,13)
 started(o1,0,14)
 started(o1,0,15)
 started(o1,0,16)
 started(o1,0,17)
 started(o1,0,18)
 started(o1,0,19)
 started(o1,0,20)
 started(o1,0,21)
 started(o1,0,22)
 started(o1,0,23)
 started(o1,0,24)
 started(o1,0,25)
 started(o1,0,26)
 started(o1,0,27)
 started(o1,0,28)
 started(o1,0,29)
 started(o1,0,30)
 started(o1,0,31)
 started(o1,0,32)
 started(o1,0,33)
 started(o1,0,34)
 started(o1,0,35)
 started(o1,0,36)
 started(o1,0,37)
 started(o1,0,38)
 started(o1,0,39)
 started(o1,0,40)
 started(o1,0,41)
 started(o1,0,42)
 started(o1,0,43)
 started(o1,0,44)
 started(o1,0,45)
 started(o1,0,46)
 started(o1,0,47)
 started(o1,0,48)
 started(o1,1,0)
 started(o1,1,1)
 started(o1,1,2)
 started(o1,1,3)
 started(o1,1,4)
 started(o1,1,5)
 started(o1,1,6)
 started(o1,1,7)
 started(o1,1,8)
 started(o1,1,9)
 started(o1,1,10)
 started(o1,1,11)
 started(o1,1,12)
 started(o1,1,13)
 started(o1,1,14)
 started(o1,1,15)
 started(o1,1,16)
 started(o1,1,17)
 started(o1,1,18)
 started(o1,1,19)
 started(o1,1,20)
 started(o1,1,21)
 started(o1,1,22)
 started(o1,1,23)
 started(o1,1,24)
 started(o1,1,25)
 started(o1,1,26)
 started(o1,1,27)
 started(o1,1,28)
 started(o1,1,29)
 started(o1,1,30)
 started(o1,1,31)
 started(o1,1,32)
 started(o1,1,33)
 started(o1,1,34)
 started(o1,1,35)
 started(o1,1,36)
 started(o1,1,37)
 started(o1,1,38)
 started(o1,1,39)
 started(o1,1,40)
 started(o1,1,41)
 started(o1,1,42)
 started(o1,1,43)
 started(o1,1,44)
 started(o1,1,45)
 started(o1,1,46)
 started(o1,1,47)
 started(o1,1,48)
 started(o4,0,0)
 started(o4,0,1)
 started(o4,0,2)
 started(o4,0,3)
 started(o4,0,4)
 started(o4,0,5)
 started(o4,0,6)
 started(o4,0,7)
 started(o4,0,8)
 started(o4,0,9)
 started(o4,0,10)
 started(o4,0,11)
 started(o4,0,12)
 started(o4,1,0)
 started(o4,1,1)
 started(o4,1,2)
 started(o4,1,3)
 started(o4,1,4)
 started(o4,1,5)
 started(o4,1,6)
 started(o4,1,7)
 started(o4,1,8)
 started(o4,1,9)
 started(o4,1,10)
 started(o4,1,11)
 started(o4,1,12)
 started(o4,1,13)
 started(o4,1,14)
 started(o4,1,15)
 started(o4,1,16)
 started(o4,1,17)
 started(o2,0,0)
 started(o2,0,1)
 started(o2,0,2)
 started(o2,0,3)
 started(o2,0,4)
 started(o2,0,5)
 started(o2,0,6)
 started(o2,0,7)
 started(o2,0,8)
 started(o2,0,9)
 started(o2,0,10)
 started(o2,0,11)
 started(o2,0,12)
 started(o2,0,13)
 started(o2,0,14)
 started(o2,0,15)
 started(o2,0,16)
 started(o2,0,17)
 started(o2,0,18)
 started(o2,0,19)
 started(o2,0,20)
 started(o2,0,21)
 started(o2,0,22)
 started(o2,0,23)
 started(o2,0,24)
 started(o2,0,25)
 started(o2,0,26)
 started(o2,0,27)
 started(o2,0,28)
 started(o2,0,29)
 started(o2,0,30)
 started(o2,0,31)
 started(o2,0,32)
 started(o2,0,33)
 started(o2,0,34)
 started(o2,0,35)
 started(o2,0,36)
 started(o2,0,37)
 started(o2,0,38)
 started(o2,0,39)
 started(o2,0,40)
 started(o2,0,41)
 started(o2,0,42)
 started(o2,0,43)
 started(o2,0,44)
 started(o2,0,45)
 started(o2,0,46)
 started(o2,0,47)
 started(o2,0,48)
 started(o2,0,49)
 started(o2,0,50)
 started(o2,0,51)
 started(o2,0,52)
 started(o2,0,53)
 started(o2,0,54)
 started(o2,0,55)
 started(o2,0,56)
 started(o2,0,57)
 started(o2,1,0)
 started(o2,1,1)
 started(o2,1,2)
 started(o2,1,3)
 started(o2,1,4)
 started(o2,1,5)
 started(o2,1,6)
 started(o2,1,7)
 started(o2,1,8)
 started(o2,1,9)
 started(o2,1,10)
 started(o2,1,11)
 started(o2,1,12)
 started(o2,1,13)
 started(o2,1,14)
 started(o2,1,15)
 started(o2,1,16)
 started(o2,1,17)
 started(o2,1,18)
 started(o2,1,19)
 started(o2,1,20)
 started(o2,1,21)
 started(o2,1,22)
 started(o2,1,23)
 started(o2,1,24)
 started(o2,1,25)
 started(o2,1,26)
 started(o2,1,27)
 started(o2,1,28)
 started(o2,1,29)
 started(o2,1,30)
 started(o2,1,31)
 started(o2,1,32)
 started(o2,1,33)
 started(o2,1,34)
 started(o2,1,35)
 started(o2,1,36)
 started(o2,1,37)
 started(o2,1,38)
 started(o2,1,39)
 started(o2,1,40)
 started(o2,1,41)
 started(o2,1,42)
 started(o2,1,43)
 started(o2,1,44)
 started(o2,1,45)
 started(o2,1,46)
 started(o2,1,47)
 started(o2,1,48)
 started(o2,1,49)
 started(o2,1,50)
 started(o2,1,51)
 started(o2,1,52)
 started(o2,1,53)
 started(o2,1,54)
 started(o2,1,55)
 started(o2,1,56)
 started(o2,1,57)
 started(o3,0,14)
 started(o3,0,15)
 started(o3,0,16)
 started(o3,0,17)
 started(o3,0,18)
 started(o3,0,19)
 started(o3,0,20)
 started(o3,0,21)
 started(o3,0,22)
 started(o3,0,23)
 started(o3,0,24)
 started(o3,0,25)
 started(o3,0,26)
 started(o3,0,27)
 started(o3,0,28)
 started(o3,0,29)
 started(o3,0,30)
 started(o3,0,31)
 started(o3,0,32)
 started(o3,0,33)
 started(o3,0,34)
 started(o3,0,35)
 started(o3,0,36)
 started(o3,0,37)
 started(o3,0,38)
 started(o3,0,39)
 started(o3,0,40)
 started(o3,0,41)
 started(o3,0,42)
 started(o3,0,43)
 started(o3,0,44)
 started(o3,0,45)
 started(o3,0,46)
 started(o3,0,47)
 started(o3,0,48)
 started(o3,0,49)
 started(o3,0,50)
 started(o3,1,14)
 started(o3,1,15)
 started(o3,1,16)
 started(o3,1,17)
 started(o3,1,18)
 started(o3,1,19)
 started(o3,1,20)
 started(o3,1,21)
 started(o3,1,22)
 started(o3,1,23)
 started(o3,1,24)
 started(o3,1,25)
 started(o3,1,26)
 started(o3,1,27)
 started(o3,1,28)
 started(o3,1,29)
 started(o3,1,30)
 started(o3,1,31)
 started(o3,1,32)
 started(o3,1,33)
 started(o3,1,34)
 started(o3,1,35)
 started(o3,1,36)
 started(o3,1,37)
 started(o3,1,38)
 started(o3,1,39)
 started(o3,1,40)
 started(o3,1,41)
 started(o3,1,42)
 started(o3,1,43)
 started(o3,1,44)
 started(o3,1,45)
 started(o3,1,46)
 started(o3,1,47)
 started(o3,1,48)
 started(o3,1,49)
 started(o3,1,50)
 started(o6,0,14)
 started(o6,0,15)
 started(o6,0,16)
 started(o6,0,17)
 started(o6,0,18)
 started(o6,0,19)
 started(o6,0,20)
 started(o6,0,21)
 started(o6,0,22)
 started(o6,0,23)
 started(o6,0,24)
 started(o6,0,25)
 started(o6,0,26)
 started(o6,0,27)
 started(o6,0,28)
 started(o6,0,29)
 started(o6,0,30)
 started(o6,0,31)
 started(o6,0,32)
 started(o6,0,33)
 started(o6,0,34)
 started(o6,0,35)
 started(o6,0,36)
 started(o6,0,37)
 started(o6,0,38)
 started(o6,0,39)
 started(o6,0,40)
 started(o6,0,41)
 started(o6,0,42)
 started(o6,0,43)
 started(o6,0,44)
 started(o6,0,45)
 started(o6,0,46)
 started(o6,0,47)
 started(o6,0,48)
 started(o6,0,49)
 started(o6,0,50)
 started(o6,0,51)
 started(o6,0,52)
 started(o6,0,53)
 started(o6,0,54)
 started(o6,0,55)
 started(o6,0,56)
 started(o6,0,57)
 started(o6,0,58)
 started(o6,0,59)
 started(o6,0,60)
 started(o6,0,61)
 started(o6,0,62)
 started(o6,0,63)
 started(o6,0,64)
 started(o6,1,14)
 started(o6,1,15)
 started(o6,1,16)
 started(o6,1,17)
 started(o6,1,18)
 started(o6,1,19)
 started(o6,1,20)
 started(o6,1,21)
 started(o6,1,22)
 started(o6,1,23)
 started(o6,1,24)
 started(o6,1,25)
 started(o6,1,26)
 started(o6,1,27)
 started(o6,1,28)
 started(o6,1,29)
 started(o6,1,30)
 started(o6,1,31)
 started(o6,1,32)
 started(o6,1,33)
 started(o6,1,34)
 started(o6,1,35)
 started(o6,1,36)
 started(o6,1,37)
 started(o6,1,38)
 started(o6,1,39)
 started(o6,1,40)
 started(o6,1,41)
 started(o6,1,42)
 started(o6,1,43)
 started(o6,1,44)
 started(o6,1,45)
 started(o6,1,46)
 started(o6,1,47)
 started(o6,1,48)
 started(o6,1,49)
 started(o6,1,50)
 started(o6,1,51)
 started(o6,1,52)
 started(o6,1,53)
 started(o6,1,54)
 started(o6,1,55)
 started(o6,1,56)
 started(o6,1,57)
 started(o6,1,58)
 started(o6,1,59)
 started(o6,1,60)
 started(o6,1,61)
 started(o6,1,62)
 started(o6,1,63)
 started(o6,1,64)
 started(o6,1,65)
 started(o6,1,66)
 started(o6,1,67)
 started(o6,1,68)
 started(o6,1,69)
 started(o6,1,70)
 started(o6,1,71)
 started(o5,0,24)
 started(o5,0,25)
 started(o5,0,26)
 started(o5,0,27)
 started(o5,0,28)
 started(o5,0,29)
 started(o5,0,30)
 started(o5,0,31)
 started(o5,0,32)
 started(o5,0,33)
 started(o5,0,34)
 started(o5,0,35)
 started(o5,0,36)
 started(o5,0,37)
 started(o5,0,38)
 started(o5,0,39)
 started(o5,0,40)
 started(o5,0,41)
 started(o5,0,42)
 started(o5,0,43)
 started(o5,0,44)
 started(o5,0,45)
 started(o5,0,46)
 started(o5,0,47)
 started(o5,0,48)
 started(o5,0,49)
 started(o5,0,50)
 started(o5,0,51)
 started(o5,0,52)
 started(o5,0,53)
 started(o5,0,54)
 started(o5,0,55)
 started(o5,0,56)
 started(o5,0,57)
 started(o5,0,58)
 started(o5,1,24)
 started(o5,1,25)
 started(o5,1,26)
 started(o5,1,27)
 started(o5,1,28)
 started(o5,1,29)
 started(o5,1,30)
 started(o5,1,31)
 started(o5,1,32)
 started(o5,1,33)
 started(o5,1,34)
 started(o5,1,35)
 started(o5,1,36)
 started(o5,1,37)
 started(o5,1,38)
 started(o5,1,39)
 started(o5,1,40)
 started(o5,1,41)
 started(o5,1,42)
 started(o5,1,43)
 started(o5,1,44)
 started(o5,1,45)
 started(o5,1,46)
 started(o5,1,47)
 started(o5,1,48)
 started(o5,1,49)
 started(o5,1,50)
 started(o5,1,51)
 started(o5,1,52)
 started(o5,1,53)
 started(o5,1,54)
 started(o5,1,55)
 started(o5,1,56)
 started(o5,1,57)
 started(o5,1,58)
 started(o5,1,59)
 started(o5,1,60)
End
