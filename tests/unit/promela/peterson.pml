byte phase[N], level[N], victim[N];
byte inside;

/* How many processes are on each level or above it. */
byte asHigh[N];

active [N] proctype Process() {
  do
  :: d_step { phase[_pid] == 0 && level[_pid] < N - 1 ->
              level[_pid]++; asHigh[level[_pid]]++; phase[_pid] = 1 }
  :: d_step { phase[_pid] == 1 -> victim[level[_pid]] = _pid + 1; phase[_pid] = 2 }
  :: d_step { phase[_pid] == 2 && (victim[level[_pid]] != _pid + 1 || asHigh[level[_pid]] == 1) ->
              phase[_pid] = 0 }
  :: d_step { phase[_pid] == 0 && level[_pid] == N - 1 -> phase[_pid] = 3; inside++; assert(inside == 1) }
  :: d_step { phase[_pid] == 3 -> phase[_pid] = 0; inside--;
              do
              :: level[_pid] > 0 -> asHigh[level[_pid]]--; level[_pid]--
              :: else -> break
              od;
              skip }
  od
}

ltl goal { <> (phase[0] == 3) }
