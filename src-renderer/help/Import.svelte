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
  <dt>Profit shares</dt>
  <dd>Evenhand reads none from a sheet, so type each party’s. Left blank, they are equal.</dd>
  <dt>Capital</dt>
  <dd>
    You are asked whether to take the capital accounts. If you do, each party gets back the sum of their own
    rows before the rest is shared. You can give any row to another party, or to nobody.
  </dd>
  <dt>Loans and mortgages</dt>
  <dd>
    You are asked whether a loan is a partner’s. If so, it counts in their due, after the other creditors and
    before capital. You are also asked whether a mortgage goes with its building.
  </dd>
  <dt>Book value</dt>
  <dd>
    What the accounts have for a row. Where a sheet also has agreed values, the check uses the book values and
    the case takes the agreed ones.
  </dd>
</dl>
