<script lang="ts"></script>

<p>
  A frontage, a field or a calendar is a strip. Evenhand cuts it into one connected piece for each party, and
  their claims are equal. Start one from New case, under “What is happening”.
</p>
<dl>
  <dt>Segments</dt>
  <dd>
    Each party marks stretches of the strip, and says what each is worth to them. A burden is a negative
    amount. What no segment covers is worth nothing. These figures are private.
  </dd>
  <dt>Envy-free</dt>
  <dd>
    Nobody would rather have another’s piece. Such a division exists if the whole is worth zero or more to
    each party. Beyond about a dozen parties, the search for it gets slow and may fail.
  </dd>
  <dt>Equitable</dt>
  <dd>Each values their own piece alike. Such a division exists if no segment is negative.</dd>
  <dt>To within</dt>
  <dd>The envy or gap that you allow. It is one cent unless you raise it.</dd>
  <dt>The report</dt>
  <dd>A strip has no agreement. Its joint report shows the cuts, and has lines for signatures.</dd>
</dl>
