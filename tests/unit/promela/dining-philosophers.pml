#define RIGHT(i) (((i) + 1) % N)
#define FIRST (Ordered && _pid == N - 1 -> 0 : _pid)
#define SECOND (_pid + RIGHT(_pid) - FIRST)

bit taken[N];
byte mood[N];
byte eaters;

active [N] proctype Philosopher() {
  do
  :: d_step { mood[_pid] == 0 && !taken[FIRST] -> taken[FIRST] = 1; mood[_pid] = 1 }
  :: d_step { mood[_pid] == 1 && !taken[SECOND] -> taken[SECOND] = 1; mood[_pid] = 2; eaters++;
              assert(mood[RIGHT(_pid)] != 2 && mood[(_pid + N - 1) % N] != 2) }
  :: d_step { mood[_pid] == 2 -> taken[_pid] = 0; taken[RIGHT(_pid)] = 0; mood[_pid] = 0; eaters-- }
  od
}

ltl goal { <> (eaters > 0) }
