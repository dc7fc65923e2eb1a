<script lang="ts"></script>

<p>
  The last step has the papers that close a case. Choose one in the list at the top. They need a proposal that
  is up to date.
</p>
<dl>
  <dt>The agreement</dt>
  <dd>
    A draft for the parties’ lawyers to finish, and the only paper to sign. It is the same for everyone. A
    fact that the case lacks is a highlighted blank: choose “Fill in and reword” to give it. No fact puts the
    proposal out of date.
  </dd>
  <dt>Wording</dt>
  <dd>
    Switch a clause off, reword it, or add your own or a suggested one. A word in braces, such as {'{closing date}'},
    is filled in from the case. Wording that you keep is copied into each new case, so leave names and amounts
    out of it.
  </dd>
  <dt>Reports</dt>
  <dd>
    The joint report is for everyone. A party’s report holds their own figures, and is for them alone. Yours
    holds everyone’s. Each can be saved as PDF or CSV, and its accounts as a workbook.
  </dd>
  <dt>Save all papers</dt>
  <dd>
    Makes one new folder, with a subfolder for each party, the accountant and you. Send each their own
    subfolder, and never the whole folder.
  </dd>
</dl>
