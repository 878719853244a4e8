using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>For a building that stands already: what the works are for, and what else to study. NTC 8.3 and 8.4.</summary>
public sealed record AssessmentOptions
{
    [Description("The alternative that is the building as it stands (stato di fatto). Default: the first one with no works and nothing new.")]
    public string? Before { get; init; }

    [Description("The class of works that is meant. The code may force an upgrade. Default: improvement.")]
    public WorksClass? Intent { get; init; }

    [Quantity(Dimension.Number, 0.1, 1), Description("The safety index to reach, if that is above the code's. With no works the default is 1.")]
    public double? Target { get; init; }

    [Description("The building is a school.")]
    public bool School { get; init; }

    [Description("The use class before the works, if they raise it.")]
    public UseClass? UseClassBefore { get; init; }

    [Description("The works change the building's use. Default: true if an existing floor changes its category.")]
    public bool? ChangeOfUse { get; init; }

    [Description("A connected extension alters the response significantly. Default: true if the plan of a storey grows.")]
    public bool? Extension { get; init; }

    [Description("The works make a different structural system. New uprights that carry half of a storey's weight are found from the model.")]
    public bool SystemTransformed { get; init; }

    [Description("The engineer has found none of the signs of NTC 8.3 that call for a check of the foundations. It does not hold under an added storey.")]
    public bool FoundationsSound { get; init; }

    [Description("The plan was inferred, and not surveyed. The results say so.")]
    public bool PlanInferred { get; init; }

    public MechanismOptions Mechanisms { get; init; } = new();

    [Description("Its presence adds the screening of a listed palace (LV1).")]
    public HeritageOptions? Heritage { get; init; }

    public FrameAssessmentOptions Frames { get; init; } = new();

    [Description("Buildings across a joint, for pounding (martellamento).")]
    public IReadOnlyList<Neighbour> Neighbours { get; init; } = [];

    [Description("How an added storey is fixed to the top ring beam. What is left out is designed.")]
    public StoreyAnchorage Anchorage { get; init; } = new();
}

/// <summary>Riparazione o intervento locale, miglioramento and adeguamento.</summary>
public enum WorksClass { Local, Improvement, Upgrade }
