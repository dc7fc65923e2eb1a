<script lang="ts"></script>

<p>
  A verdict is worked out exactly, for the division on screen, from the figures given. It is only as good as
  those figures.
</p>
<dl>
  <dt>Everyone gets their due</dt>
  <dd>
    At agreed values, each lot comes to the party’s loan and capital plus their share of the rest. Someone is
    short when another cannot pay enough.
  </dd>
  <dt>Envy-free</dt>
  <dd>
    By their own figures, no party would rather have another’s lot. Capital and shares are allowed for first.
  </dd>
  <dt>Equitable</dt>
  <dd>All lots are worth the same, each by its holder’s own figures.</dd>
  <dt>Up to one item (EF1, EQ1)</dt>
  <dd>
    Items cannot be split, so some envy may be unavoidable. This says that it is small: set one item aside,
    and it is gone. If Ben holds 70 and sees 90 in Ana’s lot, setting aside a van that he puts at 50 leaves
    hers at 40.
  </dd>
  <dt>Up to three edits (EFE3, EQE3)</dt>
  <dd>
    The same, with up to three items set aside from, or added to, the two lots. An edit is a thought
    experiment: nothing changes hands. This is a floor, so look at the amount of envy too.
  </dd>
  <dt>Proven best</dt>
  <dd>
    No division that keeps to the case’s locks and limits does better on the goal. Otherwise it is the best
    that was found, and the mediator is told how far off it can be, where that is known.
  </dd>
  <dt>Ended early</dt>
  <dd>
    The search had no proof, and little seemed left to gain. The mediator is told the most that could still be
    gained, and “Search on” looks for up to a minute.
  </dd>
  <dt>A tie</dt>
  <dd>
    Two divisions meet the goal equally well. Solving again then moves the fewest items, unless you choose
    “Start afresh” under “Other ways”. To learn what another place for an item would cost, click it and choose
    “Why not to another?”
  </dd>
  <dt>Better for all</dt>
  <dd>
    Ending the last of the envy can cost everyone. So under every goal but Entitled, Evenhand looks for a
    division in which someone gains and nobody loses. The mediator sees it with each party’s gain.
  </dd>
  <dt>Out of date</dt>
  <dd>
    The case has changed since the proposal was made. It cannot be reported until you solve again or keep it
    under the new figures.
  </dd>
</dl>
