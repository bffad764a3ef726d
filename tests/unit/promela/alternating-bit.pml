chan Frames = [Room] of { byte };
chan Acks = [Room] of { bit };
byte sending = 1, delivered;
bit expected = 1;
short losses = Losses;
byte got;

inline lose() { losses = (losses > 0 -> losses - 1 : losses); got = 0 }

active proctype Sender() {
  end: do
  :: d_step { empty(Acks) && nfull(Frames) && sending <= N -> Frames!sending }
  :: d_step { nempty(Acks) -> Acks?got; sending = sending + (got == sending % 2); got = 0 }
  :: d_step { nempty(Acks) && losses != 0 -> Acks?got; lose() }
  od
}

active proctype Receiver() {
  end: do
  :: d_step { nempty(Frames) && nfull(Acks) -> Frames?got; Acks!got % 2;
              if
              :: got % 2 == expected -> delivered++; expected = 1 - expected; assert(got == delivered)
              :: else
              fi;
              got = 0 }
  :: d_step { nempty(Frames) && losses != 0 -> Frames?got; lose() }
  od
}

ltl goal { <> (sending > N) }
