using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;

namespace ReconstructionSuite.Contracts.Results;

/// <summary>The documents of one alternative's stages. A null one did not run, which rules out a pass.</summary>
public sealed record AlternativeOutcome(string Name)
{
    public LoadsResult? Loads { get; init; }

    public AnalysisResult? Analysis { get; init; }

    public StageFindings? Masonry { get; init; }

    public StageFindings? Timber { get; init; }

    public StageFindings? Concrete { get; init; }

    /// <summary>Only an alternative with steel members needs it.</summary>
    public StageFindings? Steel { get; init; }

    public PushoverResult? Pushover { get; init; }

    public StageFindings? Foundations { get; init; }

    public CostResult? Cost { get; init; }

    /// <summary>Why a stage stopped.</summary>
    public IReadOnlyList<Note> Failures { get; init; } = [];
}
