using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>Modelling choices. Each one that is left out is found from the model or takes a default that the results list.</summary>
public sealed record AnalysisOptions
{
    [Description("Default: storey for a table of piers, pushover for other masonry wherever the code allows it, and otherwise modal.")]
    public AnalysisMethod? Method { get; init; }

    [Quantity(Dimension.Number, 1, 6.5), Description("Behaviour factor. A value above the code's limit fails a check.")]
    public double? Q { get; init; }

    [Quantity(Dimension.Seconds, 0.02, 2), Description("T1, for the storey method and the heritage screening. Default: the code's estimate from the height.")]
    public double? Period { get; init; }

    [Description("For frames and X-LAM. Default: B for concrete frames and X-LAM, and none (non-dissipative) for steel and timber frames.")]
    public Ductility? Ductility { get; init; }

    [Description("The engineer's judgement, in place of the one found from the model.")]
    public bool? RegularInPlan { get; init; }

    [Description("The engineer's judgement, in place of the one found from the model.")]
    public bool? RegularInHeight { get; init; }

    [Quantity(Dimension.Ratio, 0.3, 1), Description("Factor on the moduli for cracking. Default 0.5.")]
    public double? CrackedStiffness { get; init; }

    [Quantity(Dimension.Ratio, 0.05, 0.2), Description("Share of the plan size. Default 0.05.")]
    public double? AccidentalEccentricity { get; init; }

    [Description(
        "False makes spandrels pinned links, and the piers cantilevers. Default: they couple where a ring beam ties them, but not in the storey method.")]
    public bool? SpandrelsCouple { get; init; }

    [Description("False checks a masonry building by analysis even if it is a simple building (costruzione semplice).")]
    public bool SimpleBuildingRules { get; init; } = true;
}

public enum Ductility { None, B, A }

public enum AnalysisMethod { Modal, LateralForce, Pushover, Storey }
