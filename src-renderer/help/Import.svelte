<script lang="ts"></script>

<p>A sheet is shown as it would be read, and nothing is stored until you import it.</p>
<dl>
  <dt>The check at the top</dt>
  <dd>
    It sets the rows against the sheet’s own totals and capital, and follows each choice that you make. Green:
    assets less debts equal the capital. Blue: the totals agree, but there is no capital to check against.
    Yellow: nothing in the sheet can check the rows. Red: the figures differ, so correct the rows or take them
    as they are read.
  </dd>
  <dt>Many rows at once</dt>
  <dd>
    Tick the rows, holding Shift for a range, and choose Read as. Totals and headings among them do not become
    assets, debts or other accounts. One Undo takes it all back.
  </dd>
  <dt>Capital</dt>
  <dd>
    Equity is no item. If you use it as capital accounts, each party gets back the sum of their own rows
    before the rest is shared. You can give any row to another party, or to nobody.
  </dd>
  <dt>Loans and mortgages</dt>
  <dd>
    A partner’s loan is repaid after the other creditors and before capital. A mortgage can go with its
    building, to whoever gets that. Each stays an ordinary item unless you tick it.
  </dd>
  <dt>Book value</dt>
  <dd>
    What the accounts have for a row. Where a sheet also has agreed values, the check uses the book values and
    the case takes the agreed ones.
  </dd>
</dl>
