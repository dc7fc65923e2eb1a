<script lang="ts"></script>

<p>
  Set “Who is looking” before you turn the screen round. Each report shows what the same audience sees on
  screen.
</p>
<dl>
  <dt>The mediator</dt>
  <dd>Everything, and the list of cases.</dd>
  <dt>Everyone</dt>
  <dd>
    Who takes what at agreed values, the cash, the payments and the verdict. No own figure, cost, payment
    limit or note, and not who envies whom.
  </dd>
  <dt>One party</dt>
  <dd>What everyone sees, their own figures, and every lot through their own eyes.</dd>
</dl>
<p>
  Only the mediator can take advice, ask why an item does not go elsewhere, remove a party or an item, or
  solve a case with private figures.
</p>
<p>
  Changing the view back takes your passphrase, or a short code if you have none. A party could still leave
  Evenhand and open other files, so stay near.
</p>
<p>
  A passphrase, set under Settings, encrypts the cases and their backups. Evenhand then locks when you press
  the padlock, when the computer sleeps and when it is left unused. Without the passphrase or the printed
  recovery key, nobody can open the cases. Papers that you save are not encrypted.
</p>
<p>
  A payment that rests on private figures can betray them, and so can moving items back and forth while
  someone watches the verdict. Evenhand warns you before you save a paper with such a payment.
</p>
<p>With instalments, a payer’s limit shows in the schedule as their payment at closing. Agree it openly.</p>
<p>
  A party can gain by misstating their figures. Collect them apart, and before anyone has seen a proposal.
</p>
