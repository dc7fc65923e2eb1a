<script lang="ts"></script>

<p>Creditors are paid first, then partners’ loans, then capital. What is left goes by shares.</p>
<dl>
  <dt>Lien</dt>
  <dd>A secured debt that travels with an item, such as its mortgage.</dd>
  <dt>Cost of taking</dt>
  <dd>
    Tax, removal or upkeep. The taker pays the bill. Under the goal Entitled you choose whether everyone then
    bears it by shares, or the taker alone.
  </dd>
  <dt>Disputed value</dt>
  <dd>
    The agreed value is a working figure within a range, and each party’s gain or loss is shown at both ends.
    A valuer fixes it for an asset that passes to some of the parties. Anything else counts at what it costs
    or brings in.
  </dd>
  <dt>Limits</dt>
  <dd>
    The most that a party can pay at closing, or owe later. They are under Parties, in “If a party cannot
    pay”. A limit that advice set is marked there until you say that the party has agreed to it.
  </dd>
  <dt>Instalments</dt>
  <dd>
    What a party owes beyond their limit at closing is paid later in equal parts, with simple interest.
    Creditors never wait. The limit shows in the schedule, so agree it openly.
  </dd>
  <dt>Insolvent</dt>
  <dd>
    Such a party takes no debt and nothing with a lien. Under the goal Entitled, the others bear what that
    party cannot pay, by shares or by capital, and their claim to it stands.
  </dd>
  <dt>Amounts</dt>
  <dd>
    Type 18,000, $18k or (800). If Evenhand takes your commas and points the wrong way, choose a number format
    under Settings.
  </dd>
</dl>
