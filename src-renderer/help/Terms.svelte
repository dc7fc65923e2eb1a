<script lang="ts"></script>

<p>Creditors are paid first, then partners’ loans, then capital. What is left goes by shares.</p>
<dl>
  <dt>Fate</dt>
  <dd>
    What becomes of an item: it goes to a party, is sold or paid off, is kept together by some, or goes with
    another item. Select rows and press Enter in the column Fate. Until you choose, an item’s fate follows
    from what is happening to the firm.
  </dd>
  <dt>Kept together</dt>
  <dd>
    For a business that carries on, an open lawsuit, or bills still to collect. Those who keep it hold it in
    the ratio of their shares.
  </dd>
  <dt>Cost of taking</dt>
  <dd>
    Tax, removal or upkeep. The taker pays the bill. Under the goal Entitled you choose whether everyone then
    bears it by shares, or the taker alone.
  </dd>
  <dt>Instalments</dt>
  <dd>
    What a party owes beyond their limit is paid later in equal parts, with simple interest. Creditors never
    wait. The limit shows in the schedule, so agree it openly.
  </dd>
  <dt>Insolvent</dt>
  <dd>
    Such a party takes no debt and nothing with a lien. The others bear what that party cannot pay, by shares
    or by capital, and their claim to it stands.
  </dd>
  <dt>Disputed value</dt>
  <dd>The agreed value is a working figure within a range, and each payment is also shown at both ends.</dd>
</dl>
