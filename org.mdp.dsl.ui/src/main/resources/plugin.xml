<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Models -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.mdp.dsl.ui.model" name="MDP Model" file-extensions="mdpm"
                  base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"
                  describer="org.mdp.dsl.ui.internal.document.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.mdp.dsl.ui.problem" name="MDP Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.mdp.dsl.ui.tester" namespace="org.mdp.dsl.ui" properties="isModel"
                    type="java.lang.Object" class="org.mdp.dsl.ui.internal.document.ModelTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.mdp.dsl.ui.modelEdited">
      <and>
        <with variable="activeEditorInput"><test property="org.mdp.dsl.ui.isModel"/></with>
        <!-- Until a model has loaded the plug-in, the test above counts as true. -->
        <with variable="org.eclipse.core.runtime.Platform">
          <test property="org.eclipse.core.runtime.bundleState" args="org.mdp.dsl.ui" value="ACTIVE"/>
        </with>
      </and>
    </definition>
    <definition id="org.mdp.dsl.ui.modelClicked">
      <or>
        <and>
          <with variable="activeMenuSelection"><instanceof value="org.eclipse.jface.text.ITextSelection"/></with>
          <with variable="activePart"><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></with>
          <reference definitionId="org.mdp.dsl.ui.modelEdited"/>
        </and>
        <with variable="activeMenuSelection">
          <instanceof value="org.eclipse.jface.viewers.IStructuredSelection"/>
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="mdpm"/>
            </adapt>
          </iterate>
        </with>
      </or>
    </definition>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.mdp.dsl.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.mdp.dsl.ui.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.mdp.dsl.ui.model" class="org.mdp.dsl.ui.internal.editor.ModelReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.mdp.dsl.ui.model" class="org.mdp.dsl.ui.internal.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.mdp.dsl.ui.model" class="org.mdp.dsl.ui.internal.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.mdp.dsl.ui.model" class="org.mdp.dsl.ui.internal.editor.Indenter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.mdp.dsl.ui.model" class="org.mdp.dsl.ui.internal.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.mdp.dsl.ui.hover" contentType="org.mdp.dsl.ui.model" class="org.mdp.dsl.ui.internal.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.mdp.dsl.ui.model" class="org.mdp.dsl.ui.internal.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.mdp.dsl.ui.problem" class="org.mdp.dsl.ui.internal.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.mdp.dsl.ui.declarations" name="MDP Declaration"
                       targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.mdp.dsl.ui.internal.editor.Declarations"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.mdp.dsl.ui.lenses" label="MDP Tasks" class="org.mdp.dsl.ui.internal.run.Lenses">
      <enabledWhen>
        <with variable="editorInput"><test property="org.mdp.dsl.ui.isModel"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.mdp.dsl.ui.colours" label="MDP Workbench"/>
    <colorDefinition id="org.mdp.dsl.ui.keyword" label="Keywords" value="127,0,85" categoryId="org.mdp.dsl.ui.colours"/>
    <colorDefinition id="org.mdp.dsl.ui.comment" label="Comments" value="63,127,95" categoryId="org.mdp.dsl.ui.colours"/>
    <colorDefinition id="org.mdp.dsl.ui.string" label="Strings" value="42,0,255" categoryId="org.mdp.dsl.ui.colours"/>
    <colorDefinition id="org.mdp.dsl.ui.number" label="Numbers and statuses" value="23,80,200" categoryId="org.mdp.dsl.ui.colours"/>
    <colorDefinition id="org.mdp.dsl.ui.function" label="Functions and distributions" value="110,80,0" categoryId="org.mdp.dsl.ui.colours"/>
    <colorDefinition id="org.mdp.dsl.ui.property" label="Entries and arguments" value="90,60,160" categoryId="org.mdp.dsl.ui.colours"/>
    <colorDefinition id="org.mdp.dsl.ui.variable" label="Params and built-in values" value="150,70,20" categoryId="org.mdp.dsl.ui.colours"/>
    <colorDefinition id="org.mdp.dsl.ui.name" label="Other names" value="0,105,120" categoryId="org.mdp.dsl.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.mdp.dsl.ui.commands" name="MDP Workbench"/>
    <command id="org.mdp.dsl.ui.solve" name="Solve" description="Find the model's cheapest policy"
             categoryId="org.mdp.dsl.ui.commands" defaultHandler="org.mdp.dsl.ui.internal.run.RunHandler"/>
    <command id="org.mdp.dsl.ui.simulate" name="Simulate" description="Check each task's policy by simulation"
             categoryId="org.mdp.dsl.ui.commands" defaultHandler="org.mdp.dsl.ui.internal.run.RunHandler"/>
    <command id="org.mdp.dsl.ui.generate" name="Generate..." description="Write the model as a solver input, or for PRISM or Storm"
             categoryId="org.mdp.dsl.ui.commands" defaultHandler="org.mdp.dsl.ui.internal.run.RunHandler"/>
    <command id="org.mdp.dsl.ui.showPicture" name="Show Picture of the Shop" description="Draw the model beside its text"
             categoryId="org.mdp.dsl.ui.commands" defaultHandler="org.mdp.dsl.ui.internal.run.PictureView$Opener"/>
    <command id="org.mdp.dsl.ui.format" name="Format" description="Format the model"
             categoryId="org.mdp.dsl.ui.commands" defaultHandler="org.mdp.dsl.ui.internal.editor.FormatHandler"/>
    <command id="org.mdp.dsl.ui.rename" name="Rename..." description="Rename a name throughout the model"
             categoryId="org.mdp.dsl.ui.commands" defaultHandler="org.mdp.dsl.ui.internal.editor.RenameHandler"/>
    <command id="org.mdp.dsl.ui.comment" name="Toggle Comment" description="Comment the selected lines out or in"
             categoryId="org.mdp.dsl.ui.commands" defaultHandler="org.mdp.dsl.ui.internal.editor.CommentHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.mdp.dsl.ui.solve" icon="icons/solve.svg"/>
    <image commandId="org.mdp.dsl.ui.simulate" icon="icons/simulate.svg"/>
    <image commandId="org.mdp.dsl.ui.generate" icon="icons/generate.svg"/>
    <image commandId="org.mdp.dsl.ui.showPicture" icon="icons/picture.svg"/>
  </extension>
  <!-- Below the Generic Editor's context, so these keys win in a model and clash with no other plug-in's. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.mdp.dsl.ui.editing" name="Editing an MDP Model" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <context id="org.mdp.dsl.ui.reading" name="In an MDP View" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+F11" commandId="org.mdp.dsl.ui.solve" contextId="org.mdp.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F11" commandId="org.mdp.dsl.ui.solve" contextId="org.mdp.dsl.ui.reading" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.mdp.dsl.ui.format" contextId="org.mdp.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.mdp.dsl.ui.rename" contextId="org.mdp.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.mdp.dsl.ui.comment" contextId="org.mdp.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.mdp.dsl.ui.comment" contextId="org.mdp.dsl.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.workbench.file?after=additions">
      <command commandId="org.mdp.dsl.ui.solve"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.simulate"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.generate"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.showPicture"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.mdp.dsl.ui.solve"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelClicked"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.simulate"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelClicked"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.generate"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelClicked"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen>
      </command>
      <command commandId="org.mdp.dsl.ui.showPicture"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.rename"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.format"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
      <command commandId="org.mdp.dsl.ui.comment"><visibleWhen><reference definitionId="org.mdp.dsl.ui.modelEdited"/></visibleWhen></command>
    </menuContribution>
  </extension>

  <!-- The view, the wizard and the preferences -->
  <extension point="org.eclipse.ui.views">
    <category id="org.mdp.dsl.ui.views" name="MDP Workbench"/>
    <view id="org.mdp.dsl.ui.results" name="MDP Results" icon="icons/results.svg"
          category="org.mdp.dsl.ui.views" class="org.mdp.dsl.ui.internal.run.ResultsView"/>
    <view id="org.mdp.dsl.ui.picture" name="MDP Shop" icon="icons/picture.svg"
          category="org.mdp.dsl.ui.views" class="org.mdp.dsl.ui.internal.run.PictureView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.mdp.dsl.ui.results" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.5" visible="false"/>
      <view id="org.mdp.dsl.ui.picture" relative="org.mdp.dsl.ui.results" relationship="stack" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.mdp.dsl.ui.newModel"/>
      <viewShortcut id="org.mdp.dsl.ui.results"/>
      <viewShortcut id="org.mdp.dsl.ui.picture"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.mdp.dsl.ui.wizards" name="MDP Workbench"/>
    <!-- As one that can make a project, it is offered in an empty Project Explorer. -->
    <wizard id="org.mdp.dsl.ui.newModel" name="MDP Model" icon="icons/model.svg" project="true"
            category="org.mdp.dsl.ui.wizards" class="org.mdp.dsl.ui.internal.setup.NewModelWizard">
      <description>Create a repair-shop model, or open an example</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.mdp.dsl.ui.preferences" name="MDP Workbench" class="org.mdp.dsl.ui.internal.setup.ServerPreferences"/>
  </extension>
</plugin>
