<script lang="ts"></script>

<p>
  A network is a list of clients and the links between them, such as referrals. Evenhand splits it into parts
  of like value, and cuts few links. Start one from New case, under “What is happening”.
</p>
<dl>
  <dt>Links</dt>
  <dd>Type or paste two names to a line, or read them from a file.</dd>
  <dt>Cut</dt>
  <dd>The parts are made alike in the links that lead out of each.</dd>
  <dt>Density</dt>
  <dd>The parts are made alike in the links inside each, per client.</dd>
  <dt>The result</dt>
  <dd>
    Evenhand aims for values that differ by at most 2% of their average, and says if it missed. The parts are
    good, but not proven best. A network ends in a report, and has no agreement.
  </dd>
</dl>
