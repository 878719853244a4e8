using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Assessment;

namespace ReconstructionSuite.Engine.Procedures.Assessment;

internal sealed class ClassifyProcedure : Procedure<ClassifyProcedure.Input, ClassifyProcedure.Output>
{
    public override string Name => "strengthening.classify";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var facts = new WorksFacts((UseClass)(int)(Require.Between(input.UseClass, 1, 4, "useClass") - 1), input.Intent)
        {
            School = input.School,
            AddsStorey = input.AddsStorey,
            Extension = input.ConnectedExtension,
            ChangeOfUse = input.ChangeOfUse,
            LoadIncrease = Require.Between(input.FoundationLoadIncrease, -1, 100, "foundationLoadIncrease"),
            SystemTransformed = input.SystemTransformed,
            NewUprightsShare = Require.Between(input.NewVerticalElementsShare, 0, 1, "newVerticalElementsShare"),
            UseClassRaised = input.UseClassRaised,
        };
        Require.NotNegative(input.ZetaBefore ?? 0, "zetaBefore");
        Require.NotNegative(input.ZetaAfter ?? 0, "zetaAfter");
        var category = WorksCategory.Of(input.Edition, facts, input.ZetaBefore);
        return new(
            category.Class, category.Triggers, category.RequiredIndex,
            (input.ZetaAfter, category.RequiredIndex) is ({ } reached, { } required) ? WorksCategory.Reaches(reached, required) : null);
    }

    internal sealed record Input(
        int UseClass, WorksClass Intent, CodeEdition Edition = CodeEdition.NTC2018, bool School = false, bool AddsStorey = false,
        bool ConnectedExtension = false, bool ChangeOfUse = false, double FoundationLoadIncrease = 0, bool SystemTransformed = false,
        double NewVerticalElementsShare = 0, bool UseClassRaised = false, double? ZetaBefore = null, double? ZetaAfter = null);

    internal sealed record Output(WorksClass Category, IReadOnlyList<string> Triggers, double? RequiredZeta, bool? Satisfied);
}
