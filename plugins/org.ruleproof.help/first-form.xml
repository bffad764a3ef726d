<?xml version="1.0" encoding="UTF-8"?>
<cheatsheet title="Prove your first form">
  <intro href="/org.ruleproof.help/docs/tutorial.html">
    <description>
      In five minutes you write a form for booking a course, let Ruleproof find the fault in its
      rules, fix that, and try the form.
    </description>
  </intro>

  <item title="Say what to ask" href="/org.ruleproof.help/docs/forms.html">
    <description>
      This makes the project <b>first-form</b>, with a form in <b>booking.rules</b>. An <b>input</b>
      is typed in, a <b>menu</b> has options, and <b>require</b> asks for an answer.
    </description>
    <action pluginId="org.ruleproof.help" class="org.ruleproof.help.TutorialStep" param1="1" param2="form"/>
  </item>

  <item title="Add the rules">
    <description>
      The school has three policies. A grant is for those under 18. Robotics is paid for by the
      grant. Welding and robotics use the workshop, which is for adults. This writes them down,
      with a fee.
    </description>
    <action pluginId="org.ruleproof.help" class="org.ruleproof.help.TutorialStep" param1="2" param2="robotics"/>
  </item>

  <item title="Read the finding" href="/org.ruleproof.help/docs/codes.html#never-selected">
    <description>
      Each policy sounds right, yet <b>robotics</b> is underlined: nobody can book it. That is
      proved for all answers. Point at the word to read which three rules forbid it. Click on it
      and press <b>F1</b> to look the finding up in the manual.
    </description>
  </item>

  <item title="Fix it">
    <description>
      The school meant to let those of 14 and over do robotics. This splits the last policy in two,
      and gives each half a message for whoever breaks it.
    </description>
    <action pluginId="org.ruleproof.help" class="org.ruleproof.help.TutorialStep" param1="3" param2="require age >= 14"/>
  </item>

  <item title="Try the proved form" href="/org.ruleproof.help/docs/try-it.html">
    <description>
      The underline is gone, and the Problems view is empty. That is a proof: the rules can all be
      met, every item can be chosen, and no answers lead to a dead end. This shows the form.
    </description>
    <command serialization="org.eclipse.ui.views.showView(org.eclipse.ui.views.showView.viewId=org.ruleproof.ui.tryIt)"/>
    <onCompletion>
      Choose <b>Welding</b> in <b>Try it</b>, and <b>Grant</b> turns grey. For a form of your own,
      choose <b>File > New > Ruleproof Project</b>.
    </onCompletion>
  </item>
</cheatsheet>
