namespace ReconstructionSuite.Contracts.Projects;

/// <summary>A property that the reader fills in. It is no key of the project file.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ResolvedAttribute : Attribute;
