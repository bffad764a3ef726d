#define WORKING 0
#define PREPARED 1
#define COMMITTED 2
#define ABORTED 3

chan Vote = [N] of { bit };
byte decision[N], status[N];
byte ayes, commits, aborts, k;
bit decided;

inline announce(outcome) { decided = 1; for (k : 0 .. N - 1) { decision[k] = outcome }; k = 0 }

inline settle(outcome) {
  status[_pid] = outcome;
  commits = commits + (outcome == COMMITTED);
  aborts = aborts + (outcome == ABORTED);
  assert(commits == 0 || aborts == 0)
}

active [N] proctype Participant() {
  end: do
  :: d_step { status[_pid] == WORKING -> Vote!1; status[_pid] = PREPARED }
  :: d_step { status[_pid] == WORKING -> Vote!0; settle(ABORTED) }
  :: d_step { decision[_pid] && status[_pid] == ABORTED -> decision[_pid] = 0 }
  :: d_step { decision[_pid] && status[_pid] != ABORTED -> settle(decision[_pid]); decision[_pid] = 0 }
  od
}

active proctype Coordinator() {
  end: do
  :: d_step { nempty(Vote) -> Vote?k; ayes = ayes + k; k = 0 }
  :: d_step { !decided && ayes >= Quorum -> announce(COMMITTED) }
  :: d_step { !decided -> announce(ABORTED) }
  od
}

ltl goal { <> (commits + aborts == N) }
