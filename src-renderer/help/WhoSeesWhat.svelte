<script lang="ts"></script>

<p>
  Set “Who is looking” before you turn the screen round. Changing it again takes your passphrase, or a short
  code.
</p>
<dl>
  <dt>The mediator</dt>
  <dd>Everything. Notes, advice, the options and the list of cases are for you alone.</dd>
  <dt>Everyone</dt>
  <dd>
    The agreed figures, the lots at agreed values, the dues, the payments and the verdict. No own figure, own
    cost or limit, and not whose lot a party envies by their own figures. Shared terms can be changed.
  </dd>
  <dt>One party</dt>
  <dd>
    The same, with their own figures and limits, and every lot through their eyes. They can change only what
    is their own. Their moves and offers make a trial, which only they and you see.
  </dd>
  <dt>Limits</dt>
  <dd>
    Only you can ask more of a party whose limit is out of sight. If the payments show a party’s own limit, as
    instalments do, the proposal is held back from the others until you press “I have consent”.
  </dd>
  <dt>Papers</dt>
  <dd>
    The agreement and the joint report hold no private figure. A party’s report holds their own, and yours
    holds everyone’s. A payment can still betray a figure, so heed the warning above a preview.
  </dd>
</dl>
<p>Stay near: a party could leave Evenhand and open other files.</p>
<p>
  A party can gain by misstating their figures. Collect them apart, and before anyone has seen a proposal.
</p>
