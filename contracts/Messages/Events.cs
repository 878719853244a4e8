using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Messages;

/// <summary>How a step ended, and the document that it left: its result, its fault, or the problems in its input.</summary>
public sealed record StepResult(StepId Step, StepEnding Ending, DocumentId Document)
{
    public bool Succeeded() => Ending is StepEnding.Computed or StepEnding.Cached;
}

[JsonConverter(typeof(JsonStringEnumConverter<StepEnding>))]
public enum StepEnding { Computed, Cached, Failed, Rejected }

/// <summary>Subscribe to this for the end of every stage, or to one of its kinds for that alone.</summary>
public record StageEnded(StepResult Result);

public sealed record HazardAssessed(StepResult Result) : StageEnded(Result);

public sealed record LoadsTakenDown(StepResult Result) : StageEnded(Result);

public sealed record StructureAnalysed(StepResult Result) : StageEnded(Result);

public sealed record MasonryChecked(StepResult Result) : StageEnded(Result);

public sealed record TimberChecked(StepResult Result) : StageEnded(Result);

public sealed record ConcreteDesigned(StepResult Result) : StageEnded(Result);

public sealed record SteelDesigned(StepResult Result) : StageEnded(Result);

public sealed record StructurePushed(StepResult Result) : StageEnded(Result);

public sealed record FoundationsDesigned(StepResult Result) : StageEnded(Result);

public sealed record CostEstimated(StepResult Result) : StageEnded(Result);

public sealed record AlternativesCompared(StepResult Result) : StageEnded(Result);

public sealed record ReportWritten(StepResult Result) : StageEnded(Result);

/// <summary>The program is at fault.</summary>
public sealed record StageFailed(StepResult Result) : StageEnded(Result);

/// <summary>The project is at fault.</summary>
public sealed record InputRejected(StepResult Result) : StageEnded(Result);

/// <param name="Results"><c>results.json</c>, when the run is done.</param>
/// <param name="Report"><c>report.html</c>, when the run is done.</param>
/// <param name="Steps">All that ended, by alternative and then by stage, whichever ended first.</param>
public sealed record RunFinished(RunId Run, RunStatus Status, DocumentId? Results, DocumentId? Report, IReadOnlyList<StepResult> Steps)
{
    public IEnumerable<StepResult> Setbacks() => Steps.Where(result => !result.Succeeded());
}

/// <summary><see cref="Done"/> says nothing of the verdicts. <see cref="Rejected"/> is bad input.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<RunStatus>))]
public enum RunStatus { Queued, Running, Done, Failed, Rejected, Cancelled }
